namespace ServiceLaunch.Model;

/// <summary>What onStartCommand returns, with Android's numbers.</summary>
internal enum StartResult : byte
{
    StickyCompatibility = 0,
    Sticky = 1,
    NotSticky = 2,
    RedeliverIntent = 3,
}
