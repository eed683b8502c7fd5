//! Signing in through a server's own HTML pages.

mod demo;
mod edge_cases;
mod origins;
mod real;
mod render;
mod site;
