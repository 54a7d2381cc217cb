"""`solgen new`."""

from pathlib import Path

from solgen.errors import Location, refusal

_FOLDER = Path(__file__).parent


def write_starter(kind: str, name: Path) -> list[Path]:
    """A set comes with a first problem, so that it builds as it stands."""
    path = name if name.suffix.lower() in (".yaml", ".yml") else Path(f"{name}.yaml")
    texts = {path: (_FOLDER / f"{kind}.yaml").read_text(encoding="utf-8")}
    if kind == "set":
        first = path.with_name(f"{path.stem}-1.yaml")
        texts[path] = texts[path].replace("FIRST", "'" + first.name.replace("'", "''") + "'")
        texts[first] = (_FOLDER / "beam.yaml").read_text(encoding="utf-8")
    if existing := next((file for file in texts if file.exists()), None):
        raise refusal(Location(str(existing)), "this file exists already", "Choose another name.")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        for file, text in texts.items():
            file.write_text(text, encoding="utf-8")
    except OSError as error:
        raise refusal(
            Location(str(path)), f"cannot be written: {error.strerror}", "Check the path and its rights."
        ) from None
    return list(texts)
