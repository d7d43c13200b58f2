"""Prints the help text and the label b of each metric a in a file of Prometheus's text format."""
import importlib
import sys

parser = importlib.import_module("prometheus_client.parser")  # which has no type annotations

with open(sys.argv[1], encoding="utf-8", newline="\n") as file:
    for family in parser.text_fd_to_metric_families(file):
        if family.name == "a":
            (sample,) = family.samples
            assert sorted(sample.labels) == ["b", "c"]
            sys.stdout.buffer.write((family.documentation + sample.labels["b"]).encode())
