window.idleRuns = (window.idleRuns ?? 0) + 1;
