//! Identifies the user at the other end of a loopback connection.
//!
//! Any local user can connect to a loopback port. On Linux, the kernel's socket table names the owner
//! of the connecting socket, so the listener can reject other users.

use tokio::net::TcpStream;

/// Whether the peer is known to be another user. Root is allowed, because it forwards ports for WSL and
/// containers.
#[cfg(target_os = "linux")]
pub(crate) fn is_other_user(stream: &TcpStream) -> bool {
    let (Ok(ours), Ok(theirs)) = (stream.local_addr(), stream.peer_addr()) else {
        return true;
    };
    let trusted = [0, rustix::process::geteuid().as_raw()];
    ["/proc/net/tcp", "/proc/net/tcp6"].into_iter().any(|path| {
        let table = std::fs::read_to_string(path).unwrap_or_default();
        owners(&table, theirs.port(), ours.port()).any(|user| !trusted.contains(&user))
    })
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn is_other_user(_: &TcpStream) -> bool {
    false
}

/// The users who own a socket between these ports, in a table that proc_net(5) describes.
#[cfg(target_os = "linux")]
fn owners(table: &str, from: u16, to: u16) -> impl Iterator<Item = u32> {
    let has_port = |address: &str, port: u16| address.ends_with(&format!(":{port:04X}"));
    table.lines().filter_map(
        move |row| match row.split_whitespace().collect::<Vec<_>>()[..] {
            [_, local, remote, _, _, _, _, user, ..]
                if has_port(local, from) && has_port(remote, to) =>
            {
                user.parse().ok()
            }
            _ => None,
        },
    )
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::net::{TcpListener, TcpStream};

    #[test]
    fn the_owner_of_a_connection_is_found_in_the_kernels_table() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server = listener.local_addr().unwrap();
        let client = TcpStream::connect(server).unwrap();
        let table = std::fs::read_to_string("/proc/net/tcp").unwrap();
        let from = client.local_addr().unwrap().port();
        let owner = super::owners(&table, from, server.port()).next();
        assert_eq!(owner, Some(rustix::process::geteuid().as_raw()));
    }
}
