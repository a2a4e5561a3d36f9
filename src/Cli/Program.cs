using ServiceLaunch.Cli;

return Tool.Run(args, Terminal.OfProcess());
