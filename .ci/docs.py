"""Checks the built API docs in the given folders, and the links between the Markdown files.

`.ci/docs` runs it from the root of the checkout. Rustdoc's own warnings miss a link to a heading, a
link to a Markdown file, and any link in docs that are inlined from another crate.
"""
import re
import sys
from collections.abc import Iterator
from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote

FIRST_METHODS = {"Range": "parse", "Version": "parse", "VersionSet": "empty"}
# A page, a piece of HTML on it, and the feature whose badge must follow that.
BADGES = [
    ("toolchain/index.html", "<h1>", "std"),
    ("macro.by_version.html", "<h1>", "macros"),
    ("macro.range.html", "<h1>", "macros"),
    ("struct.Range.html", 'id="method.matches_cargo"', "semver"),
    ("struct.Range.html", 'id="impl-TryFrom%3C%26VersionReq%3E-for-Range"', "semver"),
    ("struct.Range.html", 'id="impl-Serialize-for-Range"', "serde"),
    ("struct.Version.html", 'id="impl-Deserialize%3C\'de%3E-for-Version"', "serde"),
    ("struct.Version.html", 'id="impl-JsonSchema-for-Version"', "schemars"),
    ("struct.VersionSet.html", 'id="impl-VersionSet-for-VersionSet"', "pubgrub"),
]


class Page(HTMLParser):
    """The anchors of a page, and the links and the prose of its doc comments."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.ids: set[str] = set()
        self.links: list[str] = []
        self.prose = ""
        self.depth = 0
        self.code = 0
        # The docs of other crates' blanket impls are not ours to check.
        self.feed(html.split('<h2 id="synthetic-implementations"')[0])

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = {name: value or "" for name, value in attrs}
        self.ids.add(unquote(values.get("id", "")))
        if tag in ("div", "dd") and (self.depth or tag == "dd" or "docblock" in values.get("class", "")):
            self.depth += 1
        self.code += tag in ("code", "pre")
        if tag == "a" and self.depth and "href" in values:
            self.links.append(values["href"])

    def handle_endtag(self, tag: str) -> None:
        self.depth -= tag in ("div", "dd") and self.depth > 0
        self.code -= tag in ("code", "pre")

    def handle_data(self, data: str) -> None:
        if self.depth:
            self.prose += "code" if self.code else data


@cache
def page(file: Path) -> Page:
    return Page(file.read_text())


@cache
def headings(file: Path) -> set[str]:
    titles = re.findall(r"^#+ (.*)", without_code_blocks(file), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def without_code_blocks(file: Path) -> str:
    return re.sub(r"```.*?```", "", file.read_text(), flags=re.DOTALL)


def broken_links(file: Path, links: list[str]) -> Iterator[str]:
    for link in links:
        path, _, anchor = unquote(link).partition("#")
        target = (file.parent / path).resolve() if path else file
        if link.startswith(("https://", "http://")):
            continue
        if not target.exists():
            yield f"{file}: the link {link} leads to no file"
        elif anchor and anchor not in (page(target).ids if target.suffix == ".html" else headings(target)):
            yield f"{file}: the link {link} leads to no heading"


def faults_in_links(root: Path) -> Iterator[str]:
    for file in root.rglob("*.html"):
        yield from broken_links(file, page(file).links)
        for text in re.findall(r"\[[^\]]+\]", page(file).prose):
            yield f"{file}: {text} is shown as text, and not as a link"


def faults_in_layout(root: Path) -> Iterator[str]:
    for name, method in FIRST_METHODS.items():
        html = (root / f"struct.{name}.html").read_text().split('id="trait-implementations"')[0]
        if re.findall(r'id="method\.(\w+)"', html)[0] != method:
            yield f"the first method of {name} is not {method}"
        if html.count("stab portability") != html.count('id="method.matches_cargo"'):
            yield f"a method of {name} has the badge of a feature that it does not need"
        for block in html.split('class="toggle implementors-toggle"')[1:]:
            if "doc-anchor" not in block.split('class="impl-items"')[0]:
                yield f"an impl block of {name} has no heading"
    for name, start, feature in BADGES:
        html = (root / name).read_text()
        end = r'class="docblock"' if start == "<h1>" else "</summary>"
        if f"feature <code>{feature}</code>" not in html[html.index(start):].split(end)[0]:
            yield f"{name}: {start} lacks the badge of the feature {feature}"


def faults_in_markdown() -> Iterator[str]:
    for file in [Path("README.md"), Path("CHANGELOG.md"), *Path("docs").glob("*.md")]:
        text = re.sub(r"`[^`]*`", "code", without_code_blocks(file))
        labels = dict(re.findall(r"^\[([^\]]+)\]: (\S+)$", text, re.MULTILINE))
        yield from broken_links(file, re.findall(r"\]\(([^)]+)\)", text) + list(labels.values()))
        for label in set(re.findall(r"\]\[([^\]]+)\]", text)) - labels.keys():
            yield f"{file}: the label {label} is not defined"


def main() -> int:
    # The first folder is that of `static-semver`.
    roots = [Path(folder).resolve(strict=True) for folder in sys.argv[1:]]
    faults = [fault for root in roots for fault in faults_in_links(root)]
    faults += [*faults_in_layout(roots[0]), *faults_in_markdown()]
    links = sum(len(page(file).links) for root in roots for file in root.rglob("*.html"))
    print(*faults, f"{links} links in the API docs, {len(faults)} faults", sep="\n")
    return bool(faults) or links == 0


if __name__ == "__main__":
    sys.exit(main())
