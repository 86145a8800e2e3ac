//! Serves the page and its calls to this computer alone.
//!
//! Any web page can make a browser send requests to the loopback address. So every path starts
//! with a secret that only the printed address has, a request has to name this host, and one that
//! comes from another origin is refused.

use std::io::{self, Read};

use tiny_http::{HTTPVersion, Header, Method, Request, Response};

use crate::Result;

const MOST_BODY_BYTES: usize = 1 << 20;
const FILES: [(&str, &str, &str); 8] = [
    ("", "text/html", include_str!("page/index.html")),
    ("style.css", "text/css", include_str!("page/style.css")),
    ("editor.js", "text/javascript", include_str!("page/editor.js")),
    ("glyphs.js", "text/javascript", include_str!("page/glyphs.js")),
    ("drawing.js", "text/javascript", include_str!("page/drawing.js")),
    ("dom.js", "text/javascript", include_str!("page/dom.js")),
    ("status.js", "text/javascript", include_str!("page/status.js")),
    ("tiles.js", "text/javascript", include_str!("page/tiles.js")),
];
const HEADERS: [(&str, &str); 5] = [
    (
        "Content-Security-Policy",
        "default-src 'self'; img-src blob: data:; frame-ancestors 'none'; base-uri 'none'",
    ),
    ("Cross-Origin-Resource-Policy", "same-origin"),
    ("Referrer-Policy", "same-origin"),
    ("X-Content-Type-Options", "nosniff"),
    ("Cache-Control", "no-store"),
];

/// A media type, and the body.
pub type Answer = (&'static str, Vec<u8>);

pub struct Server {
    http: tiny_http::Server,
    host: String,
    secret: String,
}

impl Server {
    pub fn bind() -> Result<Self> {
        let http = tiny_http::Server::http("127.0.0.1:0")
            .map_err(|cause| format!("cannot listen on the loopback address: {cause}"))?;
        let random = || getrandom::u64().map_err(|cause| format!("no random numbers: {cause}"));
        let secret = format!("{:016x}{:016x}", random()?, random()?);
        Ok(Self { host: http.server_addr().to_string(), http, secret })
    }

    pub fn url(&self) -> String {
        format!("http://{}/{}/", self.host, self.secret)
    }

    /// Hands each call's name and body to `answer`, for ever.
    pub fn run(&self, mut answer: impl FnMut(&str, &[u8]) -> Result<Answer>) {
        for mut request in self.http.incoming_requests() {
            let (status, (kind, body)) = match self.route(&mut request, &mut answer) {
                Ok(answer) => (200, answer),
                Err((status, why)) => (status, ("text/plain", why.into_bytes())),
            };
            let kind = format!("{kind}; charset=utf-8");
            let headers = HEADERS.into_iter().chain([("Content-Type", kind.as_str())]);
            let headers = headers.filter_map(|(name, value)| Header::from_bytes(name, value).ok());
            let response = headers.fold(Response::from_data(body), Response::with_header);
            // A browser that has gone away needs no answer.
            let _ = respond_and_close(request, response.with_status_code(status));
        }
    }

    fn route(
        &self,
        request: &mut Request,
        answer: &mut impl FnMut(&str, &[u8]) -> Result<Answer>,
    ) -> std::result::Result<Answer, (u16, String)> {
        let header = |name| {
            let header = request.headers().iter().find(|header| header.field.equiv(name));
            header.map(|header| header.value.to_string())
        };
        let is_ours = header("Host").as_ref() == Some(&self.host)
            && header("Origin").is_none_or(|origin| origin == format!("http://{}", self.host));
        let path = request.url().strip_prefix(&format!("/{}/", self.secret)).filter(|_| is_ours);
        let path =
            path.ok_or((403, "use the address that `cargo lcd edit` printed".into()))?.to_owned();
        if *request.method() != Method::Post {
            let file = FILES.iter().find(|file| file.0 == path);
            return file.map(|file| (file.1, file.2.into())).ok_or((404, "no such page".into()));
        }
        let mut body = Vec::new();
        let read = request.as_reader().take(MOST_BODY_BYTES as u64 + 1).read_to_end(&mut body);
        if read.is_err() || body.len() > MOST_BODY_BYTES {
            return Err((413, "the request is too large".into()));
        }
        answer(&path, &body).map_err(|error| (422, error.to_string()))
    }
}

/// Answers in HTTP/1.0, so that the browser closes the connection. Of several that are opened at
/// once, `tiny_http` 0.12 may leave one with no thread until another has closed.
fn respond_and_close(request: Request, response: Response<impl Read>) -> io::Result<()> {
    let is_head = *request.method() == Method::Head;
    let mut writer = request.into_writer();
    response.raw_print(&mut writer, HTTPVersion(1, 0), &[], is_head, None)?;
    writer.flush()
}
