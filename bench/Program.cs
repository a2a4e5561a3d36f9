using ServiceLaunch.Bench;

if (args is not [Worker.Flag, var kind, var job])
    return Benchmarks.Run(args);
Worker.Do(kind, job);
return 0;
