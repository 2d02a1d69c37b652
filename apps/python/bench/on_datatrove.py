"""FineWeb's extractor and filters on the pages in `sample/` and `corpus/`. `pnpm bench datatrove` calls this.

`profile JOB` writes `trace.csv`. `run JOB` runs `plan.json` and the written order in turn, and writes `runs.json`.
"""

import json
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from datatrove.executor import LocalPipelineExecutor
from datatrove.pipeline.extractors import Trafilatura
from datatrove.pipeline.filters import (
    C4QualityFilter,
    FineWebQualityFilter,
    GopherQualityFilter,
    GopherRepetitionFilter,
)
from datatrove.pipeline.readers import JsonlReader
from datatrove.pipeline.writers import JsonlWriter

from filterplan.datatrove import apply, profile

# The documents of each task that count as its start-up.
WARM_UP = 100


def pipeline(source: str, output: str) -> list:
    return [
        JsonlReader(source),
        # With no time-out and no memory of earlier pages, a page's text depends on that page alone.
        Trafilatura(favour_precision=True, no_fallback=True, timeout=600, deduplicate=False),
        GopherRepetitionFilter(),
        GopherQualityFilter(),
        C4QualityFilter(filter_no_terminal_punct=False),
        FineWebQualityFilter(),
        JsonlWriter(output, compression=None),
    ]


def timed(planned: bool, workers: int) -> dict:
    with TemporaryDirectory() as folder:
        steps = pipeline("corpus", f"{folder}/output")
        if planned:
            steps, workers = apply("plan.json", steps)

        def stopwatch(documents, rank, _):
            times = []
            for document in documents:
                yield document
                times.append(time.time())
            Path(folder, f"{rank}.times").write_text(json.dumps(times[WARM_UP - 1 :]))

        steps.insert(1, stopwatch)
        began = time.time()
        LocalPipelineExecutor(steps, tasks=workers, workers=workers, logging_dir=f"{folder}/logs").run()
        tasks = [json.loads(path.read_text()) for path in Path(folder).glob("*.times")]
        rate = sum((len(times) - 1) / (times[-1] - times[0]) for times in tasks)
        return {
            "rate": rate,
            "startUp": max(times[0] for times in tasks) - began - workers * WARM_UP / rate,
            "outputs": sorted(f"{document.id} {document.text}" for document in JsonlReader(f"{folder}/output").run()),
        }


if __name__ == "__main__":
    action, job = sys.argv[1], json.loads(sys.argv[2])
    if action == "profile":
        profile(pipeline("sample", "unused"), "trace.csv", free=job["free"], limit=job["items"])
    else:
        runs = [
            {"planned": timed(True, job["workers"]), "written": timed(False, job["workers"])}
            for _ in range(job["repeats"])
        ]
        Path("runs.json").write_text(json.dumps(runs))
