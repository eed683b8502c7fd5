strivacity-terms = इस्तेमाल की शर्तें
strivacity-privacy = निजता नीति
strivacity-unknown-widget = फ़ॉर्म के इस हिस्से के लिए ब्राउज़र चाहिए: { $name }
strivacity-link-expired = लिंक की समय-सीमा खत्म हो गई है या वह इस्तेमाल हो चुका है। नया लिंक मंगाएं।
strivacity-accepted = Strivacity ने साइन इन स्वीकार कर लिया है।
strivacity-link-done = अब आप साइन इन कर सकते हैं
strivacity-hint-client-type = एडमिन से "OIDC (using the Journey Flow API)" प्रकार का क्लाइंट मांगें।
