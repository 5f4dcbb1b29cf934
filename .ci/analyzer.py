"""Runs a real rust-analyzer on a crate that depends on the checkout, which must be the current folder."""
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


class Server:
    def __init__(self, root: Path) -> None:
        self.document = {"uri": (root / "src/main.rs").as_uri()}
        self.process = subprocess.Popen(
            ["rust-analyzer"], cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.count = 0
        self.ask("initialize", {
            "rootUri": root.as_uri(),
            "capabilities": {"experimental": {"serverStatusNotification": True}},
            "initializationOptions": {"checkOnSave": False, "cachePriming": {"enable": False},
                                      "diagnostics": {"experimental": {"enable": True}}}})
        self.send("initialized", {})
        while not self.receive().get("params", {}).get("quiescent"):
            pass

    def send(self, method: str, params: dict, **more: int) -> None:
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self) -> dict:
        header = self.process.stdout.readline() or sys.exit("rust-analyzer has stopped")
        length = int(header.split(b":")[1])
        self.process.stdout.readline()
        return json.loads(self.process.stdout.read(length))

    def ask(self, method: str, params: dict) -> dict:
        for _ in range(20):
            self.count += 1
            self.send(method, params, id=self.count)
            while (reply := self.receive()).get("id") != self.count or "method" in reply:
                pass
            if "error" not in reply:
                return reply["result"] or {}
        sys.exit(f"rust-analyzer refuses {method}: {reply['error']}")

    def ask_about(self, text: str, method: str, **params: dict) -> list[dict]:
        """Opens `text` as the crate's main file, and returns the items of the answer to `method`."""
        opened = self.document | {"languageId": "rust", "version": 1, "text": text}
        self.send("textDocument/didOpen", {"textDocument": opened})
        answer = self.ask(method, {"textDocument": self.document, **params})
        self.send("textDocument/didClose", {"textDocument": self.document})
        return answer.get("items", [])


@contextmanager
def started() -> Iterator[Server]:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        (root / "src").mkdir()
        (root / "src/main.rs").write_text("fn main() {}")
        (root / "src/hosts.txt").write_text("^1.2\n")
        (root / "src/version.txt").write_text("1.4.0\n")
        (root / "Cargo.toml").write_text(
            f'[package]\nname = "typing"\nedition = "2024"\n[dependencies]\nstatic-semver.path = "{Path.cwd()}"\n')
        shutil.copy("Cargo.lock", root)
        server = Server(root)
        try:
            yield server
        finally:
            server.process.kill()
