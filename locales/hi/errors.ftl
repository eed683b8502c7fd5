## Network

error-connect = { $host } से कनेक्ट नहीं हो सका: { $cause }।
error-timeout = { $host } ने समय पर जवाब नहीं दिया।
error-connection-lost = { $host } से कनेक्शन टूट गया: { $cause }।
error-proxy = प्रॉक्सी { $proxy } ने { $host } से कनेक्ट नहीं किया: { $cause }।
proxy-declined = उसने अनुरोध अस्वीकार कर दिया
error-proxy-auth = प्रॉक्सी { $proxy } के लिए अलग उपयोगकर्ता नाम और पासवर्ड चाहिए (HTTP 407)।
error-proxy-address = `{ $name }` किसी प्रॉक्सी का पता नहीं है।
error-tls = { $host } से TLS कनेक्शन नहीं बन सका: { $cause }।
error-tls-issuer = { $host } का TLS सर्टिफ़िकेट ऐसे जारीकर्ता का नहीं है जिस पर यह कंप्यूटर भरोसा करता हो।
error-tls-pin = { $host } का TLS सर्टिफ़िकेट वह नहीं है जो `pin_sha256` में दिया गया है।
error-tls-expired = { $host } के TLS सर्टिफ़िकेट की समय-सीमा { $date } को खत्म हो गई; इस कंप्यूटर की घड़ी में { $now } है।
error-tls-early = { $host } का TLS सर्टिफ़िकेट { $date } से पहले मान्य नहीं है; इस कंप्यूटर की घड़ी में { $now } है।
error-certificate-file = सर्टिफ़िकेट फ़ाइल { $path } इस्तेमाल नहीं की जा सकती: { $cause }।
no-certificate = इसमें सर्टिफ़िकेट नहीं है, या वह खराब है
error-rate-limit = { $host } को बहुत ज़्यादा अनुरोध मिले हैं (HTTP 429)।
error-server = { $host } में कोई समस्या है ({ $reply })।
error-unexpected-reply = { $host } ने ऐसा जवाब भेजा जो साइन इन का हिस्सा नहीं है ({ $reply })।
empty-body = खाली जवाब
error-reply-too-large = { $host } का जवाब { $mib } MiB से बड़ा है।
error-redirects = { $host } ने { $n } से ज़्यादा बार रीडायरेक्ट किया।
error-other-origin = सर्वर दूसरे ऑरिजिन { $origin } पर भेज रहा है। वहां कुछ नहीं भेजा गया।
error-plain-http = { $host } से कनेक्शन बिना HTTPS के होता। वहां कुछ नहीं भेजा गया।
error-header = हेडर { $name } के मान में ऐसा वर्ण है जो हेडर में नहीं हो सकता।
hint-network = नेटवर्क, VPN और टेनेंट का `url` जांचें, फिर दोबारा कोशिश करें।
hint-proxy = `HTTPS_PROXY` और `NO_PROXY` जांचें।
hint-proxy-address = इसे http://USER:PASSWORD@HOST:PORT के रूप में लिखें और पासवर्ड को परसेंट-एन्कोड करें।
hint-tls-issuer = `ca_file` में अपने संगठन का CA सर्टिफ़िकेट दें, या सेल्फ़-साइन्ड सर्टिफ़िकेट को `pin_sha256` से पिन करें।
hint-tls-pin = अगर सर्टिफ़िकेट रिन्यू हुआ है, तो एडमिन से उसका नया फ़िंगरप्रिंट मांगें।
hint-client-cert = सर्वर को भरोसेमंद क्लाइंट सर्टिफ़िकेट चाहिए: `client_cert` और `client_key` जांचें।
hint-certificate-file = PEM सर्टिफ़िकेट वाली फ़ाइल दें।
hint-wait = थोड़ी देर रुककर फिर से कोशिश करें।
hint-wait-seconds = { $seconds } सेकंड बाद फिर से कोशिश करें।
hint-check-url = टेनेंट के `url` और `provider` जांचें; `authtui doctor` इन्हें टेस्ट करता है।
hint-other-origin = अगर वह ऑरिजिन आपके टेनेंट का है, तो उसे `trusted_origins` में जोड़ें।

## OAuth

error-refused = सर्वर ने अनुरोध अस्वीकार कर दिया: { $reason }
error-no-endpoint = { $host } पर यह सुविधा नहीं है: उसमें `{ $endpoint }` नहीं है।
error-issuer-mismatch = सर्वर अपना नाम { $found } बताता है, जबकि { $configured } होना चाहिए था।
error-client-auth = `{ $method }` के लिए `{ $key }` होना ज़रूरी है।
error-client-key = `client_key` इस्तेमाल करने लायक निजी कुंजी नहीं है।
error-no-issuer = जवाब में जारीकर्ता (`iss`) का नाम नहीं है, जबकि इस सर्वर के जवाबों में यह होता है।
error-no-code = सर्वर ने कोड दिए बिना प्रक्रिया खत्म कर दी।
error-wrong-state = यह जवाब किसी दूसरे साइन इन का है: इसका `state` गलत है।
error-no-refresh-token = साइन इन की समय-सीमा खत्म हो गई है और सर्वर ने रीफ़्रेश टोकन नहीं दिया।
error-token-type = सर्वर ने { $kind } टोकन जारी किया, जबकि सिर्फ़ Bearer टोकन आगे दिए जा सकते हैं।
error-id-token = आईडी टोकन अस्वीकार किया गया: इसका `{ $check }` गलत है या मौजूद नहीं है।
error-id-issuer = आईडी टोकन अस्वीकार किया गया: इसका जारीकर्ता { $found } है, { $expected } नहीं।
error-clock-behind = इस कंप्यूटर की घड़ी सर्वर की घड़ी से { $offset } पीछे है।
error-clock-ahead = इस कंप्यूटर की घड़ी सर्वर की घड़ी से { $offset } आगे है।
hint-client = टेनेंट के `client_id` और `client_secret` जांचें।
hint-client-key = PEM (PKCS #8) में RSA, P-256 या P-384 कुंजी दें, जो एन्क्रिप्ट न की गई हो।
hint-scopes = टेनेंट के `scopes` जांचें।
hint-clock = इस कंप्यूटर की तारीख और समय जांचें।
hint-ask-admin = अगर ऐसा नहीं होना चाहिए था, तो अपने एडमिन से संपर्क करें।
hint-sign-in-again = फिर से साइन इन करें।

## The browser

error-not-loopback = ब्राउज़र { $uri } पर नहीं लौट सकता।
error-port = ब्राउज़र के लिए पोर्ट { $port } नहीं खोला जा सका: { $cause }।
error-link-scheme = सर्वर का लिंक ({ $scheme }:) HTTPS पता नहीं है, इसलिए उसे नहीं खोला गया।
error-needs-local-browser = इस चरण के लिए इसी कंप्यूटर पर ब्राउज़र चाहिए।
error-browser-silent = ब्राउज़र से समय पर जवाब नहीं आया।
hint-redirect = `redirect_uri` में http://127.0.0.1 वाला कोई रजिस्टर किया हुआ पता दें, या `--device` इस्तेमाल करें।
hint-port = पोर्ट इस्तेमाल कर रहे प्रोग्राम को बंद करें, या `redirect_uri` में कोई दूसरा रजिस्टर किया हुआ पता दें।
hint-browser = `authtui login --browser` या `--device` आज़माएं।
hint-device = फिर से कोशिश करें, या `authtui login --device` इस्तेमाल करें।

## The flow

error-too-deep = सर्वर के जवाब में नेस्टिंग के { $n } से ज़्यादा स्तर हैं।
error-too-many-values = सर्वर के जवाब में { $n } से ज़्यादा मान हैं।
error-too-many-fields = सर्वर के फ़ॉर्म में { $n } से ज़्यादा फ़ील्ड या संदेश हैं।
error-too-many-choices = सर्वर के फ़ॉर्म में { $n } से ज़्यादा विकल्प हैं।
error-too-many-patterns = सर्वर के फ़ॉर्म में जांचने के लिए { $n } से ज़्यादा पैटर्न हैं।
error-screen-too-large = सर्वर का फ़ॉर्म { $mib } MiB से बड़ा है।
error-path-conflict = सर्वर के फ़ॉर्म के कुछ फ़ील्ड `{ $path }` पर आपस में टकराते हैं।
error-form-sends-nothing = यह फ़ॉर्म कोई अनुरोध नहीं भेजता।
error-no-progress = सर्वर ने { $n } चरण भेजे, फिर भी प्रक्रिया पूरी नहीं हुई।
error-wait-over = समय पर कोई जवाब नहीं आया।
error-no-sign-up = इस टेनेंट में साइन अप की सुविधा नहीं है।
error-link-unknown = यह प्रोवाइडर इस लिंक को टर्मिनल में नहीं खोल सकता।
hint-open-link = ईमेल से पूरा लिंक कॉपी करें, या उसे ब्राउज़र में खोलें।

## Answers

error-answer-missing = "{ $label }" ({ $key }) का जवाब चाहिए, लेकिन किसी से पूछा नहीं जा सकता।
error-answer-unfit = { $origin } से मिला { $key } का मान सही नहीं है: { $problem }
error-answer-spent = सर्वर ने दोबारा पूछा, और { $origin } से मिला { $key } का मान एक बार आज़माया जा चुका है।
error-needs-scan = QR कोड स्कैन करना ज़रूरी है, लेकिन उसे देखने वाला कोई नहीं है।
error-set-password = `--set { $key }` की अनुमति नहीं है: दूसरे उपयोगकर्ता कमांड के आर्ग्युमेंट पढ़ सकते हैं।
error-stdin-empty = `{ $flag }` को stdin पर UTF-8 टेक्स्ट की कोई लाइन नहीं मिली।
error-source = स्रोत { $source } को पढ़ा नहीं जा सका: { $cause }।
error-source-empty = स्रोत { $source } से कुछ नहीं मिला।
hint-source = कॉन्फ़िगरेशन में वह एंट्री जांचें।
hint-set = `--set { $key }=...` दें, इसे टेनेंट के `answers` में जोड़ें, या टर्मिनल में `authtui login` चलाएं।
hint-set-password = `--password-stdin` या टेनेंट के `answers` इस्तेमाल करें, या टर्मिनल में `authtui login` चलाएं।
hint-set-new-password = टेनेंट के `answers` में `new-password` जोड़ें, या टर्मिनल में `authtui login` चलाएं।
error-method-ambiguous = तरीका `{ $method }` एक से ज़्यादा विकल्पों से मेल खाता है: { $choices }।
hint-method-ambiguous = `method` में अपना विकल्प वैसे ही लिखें जैसे यहां लिखा है।
error-password-refused-before = सर्वर { $origin } से मिला पासवर्ड पहले ही अस्वीकार कर चुका है, इसलिए इसे दोबारा नहीं भेजा गया: खाता लॉक हो सकता था।
hint-password-refused-before = वहां पासवर्ड अपडेट करें, या टर्मिनल में `authtui login` से एक बार साइन इन करें।
password-updated = नया पासवर्ड { $source } में सेव किया गया।
password-not-updated = पासवर्ड बदल गया है, लेकिन { $source } वाला नहीं बदला। उसे वहां अपडेट करें।
hint-answers-sent = ये जवाब एक बार भेजे गए, दोबारा नहीं: { $answers }।
hint-terminal = टर्मिनल में `authtui login` चलाएं।
