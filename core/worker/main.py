"""What the worker's interpreter runs. Arguments: the package's name, then any `sys.path` to use."""

import importlib.util
import os
import sys

GREETING = b"<hyperunmix worker>"
SERIAL_BLAS = {"OPENBLAS_NUM_THREADS": "1"}  # The engine has threads of its own.


def main() -> None:
    # The pipes move aside, out of reach of whatever libraries print or read.
    incoming, outgoing = os.fdopen(os.dup(0), "rb", 0), os.fdopen(os.dup(1), "wb", 0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    os.environ.update(SERIAL_BLAS)

    package = sys.argv[1]
    here = os.path.dirname(os.path.realpath(__file__))
    sys.path[:] = sys.argv[2:] or [path for path in sys.path if os.path.realpath(path) != here]
    root = os.path.dirname(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))
    spec = importlib.util.spec_from_file_location(package, os.path.join(root, "__init__.py"))
    sys.modules[package] = importlib.util.module_from_spec(spec)  # type: ignore[arg-type]
    serving = importlib.import_module(f"{package}.core.worker.serving")
    outgoing.write(GREETING)
    serving.serve(incoming, outgoing)


if __name__ == "__main__":
    main()
