"""Prints the help text and the label b of each metric a in a file of Prometheus's text format."""
import sys

from prometheus_client.parser import text_fd_to_metric_families  # type: ignore

with open(sys.argv[1], encoding="utf-8", newline="\n") as file:
    for family in text_fd_to_metric_families(file):
        if family.name == "a":
            (sample,) = family.samples
            assert sorted(sample.labels) == ["b", "c"]
            sys.stdout.buffer.write((family.documentation + sample.labels["b"]).encode())
