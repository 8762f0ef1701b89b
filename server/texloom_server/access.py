"""Who may ask: a bearer token, TLS, and the rule against serving strangers by accident."""

import hmac
import os
import ssl
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from texloom import credentials
from texloom.address import split_address
from texloom.errors import AccessError, RequestError, ServerError
from texloom_server import sockets

File = str | os.PathLike[str] | None


@dataclass(frozen=True)
class Access:
    token: str | None = field(default=None, repr=False)
    certificate: bytes | None = field(default=None, repr=False)
    """The chain, in PEM."""
    key: bytes | None = field(default=None, repr=False)
    anonymous: bool = False
    """Whether other machines may be served with no token."""

    def __post_init__(self) -> None:
        if self.token is not None:
            object.__setattr__(self, "token", credentials.checked_token(self.token))
        if bool(self.certificate) != bool(self.key):
            raise RequestError(
                "TLS needs both a certificate and its key; give --tls-cert and --tls-key"
            )
        self.ssl_context()

    @classmethod
    def read(
        cls, token: File = None, certificate: File = None, key: File = None, anonymous: bool = False
    ) -> "Access":
        """From files, or else from the environment."""
        return cls(
            credentials.read_token(token),
            credentials.read_pem(certificate, "TEXLOOM_TLS_CERT", "the certificate"),
            credentials.read_pem(key, "TEXLOOM_TLS_KEY", "the key"),
            anonymous,
        )

    def check_addresses(self, grpc: str, http: str | None) -> bool:
        """Raise if it would be wrong to listen on one. Returns whether all are loopback."""
        places = {"--grpc": grpc} | ({"--http": http} if http else {})
        exposed = [
            at for flag, at in places.items() if not sockets.is_loopback(*split_address(at), flag)
        ]
        if exposed and not (self.token or self.anonymous):
            raise ServerError(
                f"other machines could connect to {exposed[0]}, and there is no token; "
                "give --token-file FILE or set TEXLOOM_TOKEN, or add --allow-anonymous"
            )
        return not exposed

    def check(self, authorization: str | None) -> None:
        """Raise unless this is the value of a header that lets its sender in."""
        if self.token is None:
            return
        scheme, _, given = (authorization or "").partition(" ")
        if scheme.lower() != "bearer":
            raise AccessError(
                "this server needs a token; set TEXLOOM_TOKEN, or send Authorization: Bearer TOKEN"
            )
        if not hmac.compare_digest(given.strip().encode(errors="replace"), self.token.encode()):
            raise AccessError("the token is not this server's; ask for its present one")

    def ssl_context(self) -> ssl.SSLContext | None:
        if not (self.certificate and self.key):
            return None
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        try:
            # OpenSSL reads only files. On Linux this one is never on a disk.
            if hasattr(os, "memfd_create"):
                with os.fdopen(os.memfd_create("pem"), "wb", buffering=0) as file:
                    file.write(self.certificate + b"\n" + self.key)
                    context.load_cert_chain(f"/proc/self/fd/{file.fileno()}", password="")
            else:
                with tempfile.TemporaryDirectory() as folder:
                    Path(folder, "pem").write_bytes(self.certificate + b"\n" + self.key)
                    context.load_cert_chain(Path(folder, "pem"), password="")
        except ssl.SSLError:
            raise RequestError(
                "the TLS key is not the certificate's, has a passphrase, or is damaged; "
                "give a certificate and its plain key, in PEM"
            ) from None
        return context
