"""Measure Scaliger beside its peers, in one run. `./run bench [window] [logs]` calls this under Xvfb."""

import sys

import logs
import window

PARTS = {"window": window.measure, "logs": logs.measure}

if __name__ == "__main__":
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
