"""A batch beside as many single runs, and a long batch beside a short one.

    python -m benchmarks.batch [--students 30] [--many 300]

Every run is a new process writing to an empty folder. Memory is the peak resident size of the
largest process of a run, which in a batch is a worker. Needs Linux or macOS.
"""

import argparse
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

TASKS, VARIANTS = 10, 5
_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10  # in the units of ru_maxrss


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def measure(*arguments: str) -> Cost:
    with TemporaryDirectory() as folder, Path(folder, "log").open("w+b") as log:
        command = [sys.executable, "-m", "reportgen", *arguments, "--out", folder]
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            log.seek(0)
            sys.exit(log.read().decode(errors="replace"))
    return Cost(seconds, usage.ru_maxrss / _MEGABYTE)


def students(count: int) -> list[tuple[str, str, str]]:
    return [
        (f"Студентов {n}", str(n % TASKS + 1), str(n // TASKS % VARIANTS + 1)) for n in range(count)
    ]


def measure_batch(count: int, formats: str) -> Cost:
    with TemporaryDirectory() as folder:
        roster = Path(folder, "group.csv")
        rows = [("ФИО", "Задание", "Вариант"), *students(count)]
        roster.write_text("\n".join(map(";".join, rows)), "utf-8")
        return measure("batch", str(roster), "--format", formats)


def measure_singles(count: int) -> Cost:
    costs = [
        measure("--student", name, "--task", task, "--variant", variant)
        for name, task, variant in students(count)
    ]
    return Cost(sum(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def show(title: str, count: int, cost: Cost) -> Cost:
    each = cost.seconds / count
    print(
        f"| {title} | {count} | {cost.seconds:.1f} | {each:.2f} | {cost.megabytes:.0f} |",
        flush=True,
    )
    return cost


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=30)
    parser.add_argument("--many", type=int, default=300)
    sizes = parser.parse_args()
    few, many = sizes.students, sizes.many
    print("| Run | Students | Seconds | Seconds each | Peak MB |\n| --- | --- | --- | --- | --- |")
    singles = show("Single runs, DOCX and PDF", few, measure_singles(few))
    batch = show("Batch, DOCX and PDF", few, measure_batch(few, "docx,pdf"))
    short = show("Batch, DOCX", few, measure_batch(few, "docx"))
    long = show("Batch, DOCX", many, measure_batch(many, "docx"))
    print(f"\nBatch over single runs: {batch.seconds / singles.seconds:.2f} (target 0.55 at most)")
    print(f"Peak memory of a worker: {batch.megabytes:.0f} MB (target under 300)")
    print(
        f"Long batch over short: {long.seconds / many / (short.seconds / few):.2f} in time a "
        f"student, {long.megabytes / short.megabytes:.2f} in memory (target about 1 at most)"
    )


if __name__ == "__main__":
    main()
