//! `HTTPS_PROXY` and `NO_PROXY`.

use std::io::{self, Read as _, Write as _};
use std::net::{Shutdown, TcpStream};

use base64::Engine as _;
use base64::prelude::BASE64_STANDARD;

use super::{behind_tls, closed_port, login};
use crate::support::mock::{Listener, Reply, Request};
use crate::support::{Issuer, Mock};

/// A proxy that connects only to `server`. If `credentials` (`USER:PASSWORD`) is set, it requires them.
fn http_proxy(server: &Mock, credentials: Option<&str>) -> Listener {
    let host = server.host();
    let wanted = credentials.map(|pair| format!("Basic {}", BASE64_STANDARD.encode(pair)));
    Listener::start(move |mut client| {
        let request = Request::read(&client)?;
        if request.header("proxy-authorization") != wanted.as_deref() {
            return Reply::empty(407).write(client);
        }
        assert_eq!((&*request.method, &request.path), ("CONNECT", &host));
        client.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
        tunnel(client, &host)
    })
}

/// RFC 1928, with no authentication.
fn socks_proxy(server: &Mock) -> Listener {
    let host = server.host();
    Listener::start(move |mut client| {
        client.read_exact(&mut [0; 3])?;
        client.write_all(&[5, 0])?;
        client.read_exact(&mut [0; 10])?;
        client.write_all(&[5, 0, 0, 1, 0, 0, 0, 0, 0, 0])?;
        tunnel(client, &host)
    })
}

fn tunnel(client: TcpStream, host: &str) -> io::Result<()> {
    let server = TcpStream::connect(host)?;
    let pipe = |mut from: &TcpStream, mut to: &TcpStream| {
        io::copy(&mut from, &mut to)?;
        to.shutdown(Shutdown::Write)
    };
    std::thread::scope(|scope| {
        scope.spawn(|| pipe(&client, &server));
        pipe(&server, &client)
    })
}

#[test]
fn discovery_login_refresh_and_logout_all_go_through_the_proxy() {
    let (issuer, mut sandbox) = behind_tls();
    let proxy = http_proxy(&issuer, Some("dana:secret-p@ss/"));
    sandbox.set_env(
        "HTTPS_PROXY",
        &format!("http://dana:secret-p%40ss%2F@{}", proxy.address),
    );
    for command in [
        &["login", "--device"][..],
        &["token", "--refresh"],
        &["logout"],
    ] {
        let before = proxy.connections();
        sandbox.run(command).succeeds();
        assert!(proxy.connections() > before, "{command:?}");
    }
    assert_eq!(proxy.connections(), issuer.connections());
    assert!(!format!("{:?}", issuer.requests()).contains("proxy-authorization"));
}

#[test]
fn each_proxy_variable_is_honoured() {
    for (name, scheme) in [
        ("https_proxy", ""),
        ("ALL_PROXY", "http://"),
        ("all_proxy", "socks5://"),
    ] {
        let (issuer, mut sandbox) = behind_tls();
        let proxy = match scheme {
            "socks5://" => socks_proxy(&issuer),
            _ => http_proxy(&issuer, None),
        };
        sandbox.set_env("HTTPS_PROXY", "");
        sandbox.set_env(name, &format!("{scheme}{}", proxy.address));
        login(&sandbox).succeeds();
        assert!(proxy.connections() > 0, "{name}");
    }
}

#[test]
fn no_proxy_exempts_what_it_names_and_nothing_else() {
    let (_issuer, mut sandbox) = behind_tls();
    let (_held, proxy) = closed_port();
    sandbox.set_env("HTTPS_PROXY", &format!("http://{proxy}"));
    for exempt in ["localhost, 127.0.0.1", "127.0.0.0/8", "*", "localhost,*"] {
        sandbox.set_env("NO_PROXY", exempt);
        login(&sandbox).succeeds();
        sandbox.run(&["token", "--refresh"]).succeeds();
    }
    sandbox.set_env("NO_PROXY", "localhost");
    login(&sandbox).fails(5, &format!("The proxy {proxy} did not connect us"));
}

#[test]
fn a_407_blames_the_proxy_and_hides_its_password() {
    let (issuer, mut sandbox) = behind_tls();
    let proxy = http_proxy(&issuer, Some("dana:right"));
    sandbox.set_env(
        "HTTPS_PROXY",
        &format!("http://dana:secret-wrong@{}", proxy.address),
    );
    login(&sandbox).fails(
        5,
        &format!("The proxy {} wants its own user name", proxy.address),
    );
}

#[test]
fn a_proxy_that_forbids_the_host_is_named_in_the_error() {
    let ((issuer, mut sandbox), proxy) = (behind_tls(), Mock::start());
    proxy.replies(Mock::ANY, [Reply::empty(403)]);
    sandbox.set_env("HTTPS_PROXY", &proxy.url);
    login(&sandbox).fails(
        5,
        &format!(
            "The proxy {} did not connect us to {}",
            proxy.host(),
            issuer.host()
        ),
    );
}

#[test]
fn an_invalid_proxy_address_is_an_error_and_is_not_bypassed() {
    let (issuer, mut sandbox) = behind_tls();
    let (_held, proxy) = closed_port();
    for address in [
        format!("ftp://{proxy}"),
        format!("http://{proxy}/secret-pass@{proxy}"),
        "http://".into(),
    ] {
        sandbox.set_env("https_proxy", &address);
        login(&sandbox).fails(2, "`https_proxy` is not the address of a proxy");
    }
    assert_eq!(issuer.connections(), 0);
}

#[test]
fn plain_http_never_goes_to_a_proxy() {
    let (issuer, proxy) = (Issuer::start(), Mock::start());
    let mut sandbox = issuer.sandbox("");
    for name in ["HTTP_PROXY", "HTTPS_PROXY", "ALL_PROXY"] {
        sandbox.set_env(name, &proxy.url);
    }
    login(&sandbox).succeeds();
    assert_eq!(proxy.connections(), 0);
}
