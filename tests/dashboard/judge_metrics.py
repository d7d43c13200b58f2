"""Has Prometheus's parser read the dashboard's metrics, as they are after the test's form."""
import importlib
import sys

parser = importlib.import_module("prometheus_client.parser")  # which has no type annotations

text = sys.stdin.buffer.read().decode()
families = {family.name: family for family in parser.text_string_to_metric_families(text)}


def values(name: str) -> list[float]:
    return [sample.value for sample in families["gateway_" + name].samples]


assert len(families) == 10, families
for family in families.values():
    assert family.type in ("gauge", "counter") and family.documentation and family.samples, family
assert families["gateway_info"].samples[0].labels["name"] == 'Café "A\\B"'
assert values("battery_mode") == [0, 0, 1]
assert values("export_enabled") == [0]
assert values("battery_ratio") == [0.87]
assert values("panel_volts") == [353.8, 341.4, 324.4, 315.1]
assert values("solar_joules")[0] > 2**32
