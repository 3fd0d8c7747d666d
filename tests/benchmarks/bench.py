"""Measure Scaliger beside its peers, in one run. `./run bench [window] [logs] [almanac]` calls this under Xvfb."""

import sys

import almanac
import logs
import window

PARTS = {"window": window.measure, "logs": logs.measure, "almanac": almanac.measure}

if __name__ == "__main__":
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
