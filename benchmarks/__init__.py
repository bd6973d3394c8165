"""Speed and quality, by one command: `python -m benchmarks`. See docs/performance.md."""
