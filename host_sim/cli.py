"""The `strut` command. A plain verb imports next to nothing, so that it starts quickly."""

import os
import sys

from host_sim.failure import ANSWERED, REFUSED, Failure

# Each module has a main(arguments) that returns the exit status.
LAPTOP_COMMANDS = {
    "console": "host_sim.terminal",
    "sim": "host_sim.sim.command",
    "batch": "host_sim.office.batch",
    "pull": "host_sim.office.pull",
    "report": "host_sim.office.report",
}
LAPTOP_HELP = """\
On the laptop:
  strut VERB ... [--json]       exit status 0 answered, 1 the column fails, 2 refused
  strut --port PORT VERB ...    ask a handheld or the simulator; --timeout SECONDS
  strut console [--json]        the serial console, on standard input and output
  strut sim | batch | pull | report    each has its own --help
In a shell, write 12ft6in, or quote the marks.
"""


def main() -> int:
    try:
        status = _dispatch(sys.argv[1:])
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, such as head, has all it wants
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except Failure as failure:
        message = str(failure)
    except OSError as error:
        message = f"{error.filename}: {error.strerror}" if error.filename else str(error)
    print("error:", message, file=sys.stderr)
    return REFUSED


def _dispatch(arguments: list[str]) -> int:
    words, options = _split_options(arguments)
    command = words[0].lower() if words else "help"
    if command in LAPTOP_COMMANDS:
        module = __import__(LAPTOP_COMMANDS[command], fromlist=["main"])
        arguments.remove(words[0])
        status: int = module.main(arguments)
        return status
    if "--help" in words or "-h" in words:
        words = ["help", *words[:1]] if command[0] != "-" else ["help"]
    words = ["version"] if words == ["--version"] else words or ["help"]
    for word in words:
        if word.startswith("--") and not any(each.lower().startswith("note=") for each in words):
            raise Failure(f"there is no option {word}; there are --json, --port and --timeout")
    if words == ["help"] and not options:
        print(LAPTOP_HELP)
    line, json = os.fsencode(" ".join(words)), "--json" in options
    if "--port" in options:
        from host_sim.link import relay

        return relay(options["--port"], options.get("--timeout"), line, json)
    if "--timeout" in options:
        raise Failure("--timeout goes with --port")
    from host_sim.terminal import answer_once

    return answer_once(line, json) if line.strip() else ANSWERED


def _split_options(arguments: list[str]) -> tuple[list[str], dict[str, str]]:
    words, options = [], {}
    remaining = iter(arguments)
    for argument in remaining:
        name, _, value = argument.partition("=")
        if name in ("--port", "--timeout"):
            options[name] = value or next(remaining, "")
            if not options[name]:
                raise Failure(f"{name} needs a value")
        elif argument == "--json":
            options[argument] = ""
        else:
            words.append(argument)
    return words, options
