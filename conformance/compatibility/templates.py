"""The files in assets/."""

from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined, Template


def asset(name: str) -> str:
    return (files("conformance.compatibility") / "assets" / name).read_text(encoding="utf-8")


def template(name: str) -> Template:
    environment = Environment(
        loader=FunctionLoader(asset),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["grouped"] = "{:,}".format
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment.get_template(name)
