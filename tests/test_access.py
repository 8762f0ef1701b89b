"""Tokens and TLS, on both transports."""

import json
import os
import ssl

import grpc
import httpx
import numpy as np
import pytest
import trustme
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import (
    ProtoReflectionDescriptorDatabase,
)

import texloom
import texloom_client
from support import SAVED, http_address, http_client, serving
from texloom_cli.main import main
from texloom_server import Access, Catalog, Server, sockets

TOKEN, MODEL = "s3cret-0f-the-test", SAVED / "rpn-1-2d.texloom"
TILE = "/v1/textures/rpn-1-2d/tiles/0/0/0.raw"
BEARER = {"Authorization": f"Bearer {TOKEN}"}


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder, authority = tmp_path_factory.mktemp("secrets"), trustme.CA()
    leaf = authority.issue_cert("127.0.0.1")
    authority.cert_pem.write_to_path(folder / "ca.pem")
    trustme.CA().cert_pem.write_to_path(folder / "other-ca.pem")
    authority.issue_cert("127.0.0.1").private_key_pem.write_to_path(folder / "other-key.pem")
    leaf.cert_chain_pems[0].write_to_path(folder / "cert.pem")
    leaf.private_key_pem.write_to_path(folder / "key.pem")
    (folder / "token").write_bytes(f"{TOKEN}\r\n".encode("utf-8-sig"))
    (folder / "empty").write_text("\n")
    return folder


def test_only_the_token_opens_anything_but_health():
    catalog = Catalog.from_folder(MODEL)
    with (
        Server(catalog, "127.0.0.1:0", http="127.0.0.1:0", access=Access(TOKEN)) as server,
        http_client(server.http_address) as http,
        grpc.insecure_channel(server.address) as channel,
    ):
        for token, words in ((None, "needs a token"), (TOKEN[:-1], "not this server's")):
            with (
                texloom_client.connect(server.address, token=token) as connection,
                pytest.raises(texloom.AccessError, match=words),
            ):
                connection.textures()
        for route in (TILE, "/v1/textures", "/v1/textures/absent", "/metrics"):
            for header in (b"", b"Bearer", b"Bearer \xe9", b"Basic " + TOKEN.encode()):
                answer = http.get(route, headers={"Authorization": header, "If-None-Match": "*"})
                assert (answer.status_code, answer.headers["WWW-Authenticate"]) == (401, "Bearer")
        assert http.post("/v1/textures/rpn-1-2d/points", json={}).status_code == 401
        with pytest.raises(grpc.RpcError, match="needs a token"):
            ProtoReflectionDescriptorDatabase(channel).get_services()

        assert (
            health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest()).status == 1
        )
        assert http.get("/healthz").is_success and http.get("/").is_success
        assert "Authorization" in http.get(TILE, headers=BEARER).raise_for_status().headers["Vary"]
        with texloom_client.connect(server.address, token=TOKEN) as connection:
            assert connection.texture("rpn-1-2d").points([[1, 2]]).shape[0] == 1


@pytest.mark.parametrize("source", ["files", "environment"])
def test_tls_and_the_token_from_the_command_are_never_logged(files, source, tmp_path, monkeypatch):
    key = (files / "key.pem").read_text()
    flags = [
        "--token-file",
        files / "token",
        "--tls-cert",
        files / "cert.pem",
        "--tls-key",
        files / "key.pem",
    ]
    variables = {
        "TEXLOOM_TOKEN": TOKEN,
        "TEXLOOM_TLS_CERT": str(files / "cert.pem"),
        "TEXLOOM_TLS_KEY": key,
    }
    flags, variables = (flags, {}) if source == "files" else ([], variables)
    with serving(MODEL, "--log-level", "debug", *flags, env=os.environ | variables) as (
        process,
        address,
        greeting,
    ):
        expected = texloom.load(MODEL).tile()
        trust = ssl.create_default_context(cafile=files / "ca.pem")
        with http_client(http_address(greeting), verify=trust) as http:
            assert http.get(TILE, headers=BEARER).content == expected.tobytes()
            assert (
                http.get(
                    f"{TILE}?token={TOKEN}", headers={"Authorization": f"Bearer {TOKEN}x"}
                ).status_code
                == 401
            )
            http.get("/v1/textures/a%0Ab%1B", headers=BEARER)
        with http_client(http_address(greeting)) as plain, pytest.raises(httpx.TransportError):
            plain.get("/healthz")
        for tls, words in (
            (False, "set TEXLOOM_TLS_CA"),
            (files / "other-ca.pem", "that you trust"),
        ):
            with (
                texloom_client.connect(address, token=TOKEN, tls=tls) as connection,
                pytest.raises(texloom.ServerError, match=words),
            ):
                connection.textures()
        monkeypatch.setenv("TEXLOOM_TOKEN_FILE", str(files / "token"))
        monkeypatch.setenv("TEXLOOM_TLS_CA", str(files / "ca.pem"))
        assert (
            main(
                [
                    "tile",
                    "rpn-1-2d",
                    "--server",
                    address,
                    "--size=256",
                    "-o",
                    str(tmp_path / "t.npy"),
                ]
            )
            == 0
        )
        np.testing.assert_array_equal(np.load(tmp_path / "t.npy"), expected)
        process.terminate()
        log = process.stdout.read()
        assert process.wait(60) == 0
    assert (
        "https://" in greeting
        and TOKEN not in greeting + log
        and key.splitlines()[1] not in greeting + log
    )
    events = [json.loads(line) for line in log.splitlines() if line != "Stopping."]
    requests = {
        (each["transport"], each["method"], each["code"]) for each in events if "code" in each
    }
    assert {
        ("http", "tiles", "OK"),
        ("http", "tiles", "UNAUTHENTICATED"),
        ("grpc", "GetTile", "OK"),
    } <= requests
    assert events[-1]["event"] == "drain"


@pytest.mark.parametrize("flag", ["--grpc", "--http"])
def test_beyond_loopback_needs_a_token_or_a_flag(flag, monkeypatch, capsys):
    def refuse(host, *_, **__):
        raise texloom.ServerError(f"would have bound {host}")

    monkeypatch.setattr(sockets, "bind", refuse)  # Nothing is bound here at all.
    monkeypatch.setattr("texloom_server.logs.configure", lambda *_: None)
    line = ["serve", str(MODEL), flag, "0.0.0.0:0"]
    for extra in ([], ["--workers", "2"]):
        assert main(line + extra) == 1 and "--allow-anonymous" in capsys.readouterr().err
    assert main([*line, "--allow-anonymous"]) == 1 and "would have bound" in capsys.readouterr().err
    monkeypatch.setenv("TEXLOOM_TOKEN", TOKEN)
    assert main(line) == 1 and "would have bound" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("names", "words"),
    [
        (("empty", None, None), "the token is empty"),
        ((TOKEN, None, None), "cannot read the file of the token: No such file"),
        (("key.pem", None, None), "not one word"),
        ((None, "cert.pem", None), "needs both"),
        ((None, "token", "key.pem"), "is not PEM"),
        ((None, "cert.pem", "other-key.pem"), "not the certificate's"),
    ],
)
def test_bad_secrets_are_named_and_not_shown(files, names, words):
    with pytest.raises(texloom.RequestError, match=words) as caught:
        Access.read(*(each and files / each for each in names))
    assert TOKEN not in str(caught.value) + repr(Access(TOKEN)) and "BEGIN" not in str(caught.value)


def test_an_empty_variable_does_not_open_the_server(monkeypatch):
    monkeypatch.setenv("TEXLOOM_TOKEN", "")
    with pytest.raises(texloom.RequestError, match="the token is empty"):
        Access.read()
