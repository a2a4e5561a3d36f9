namespace ServiceLaunch.Android;

/// <summary>API levels by name.</summary>
public enum BuildVersionCodes
{
    /// <summary>API 23.</summary>
    M = 23,

    /// <summary>API 24.</summary>
    N = 24,

    /// <summary>API 25.</summary>
    NMr1 = 25,

    /// <summary>API 26.</summary>
    O = 26,

    /// <summary>API 27.</summary>
    OMr1 = 27,

    /// <summary>API 28.</summary>
    P = 28,

    /// <summary>API 29.</summary>
    Q = 29,

    /// <summary>API 30.</summary>
    R = 30,

    /// <summary>API 31.</summary>
    S = 31,

    /// <summary>API 32.</summary>
    SV2 = 32,

    /// <summary>API 33.</summary>
    Tiramisu = 33,

    /// <summary>API 34.</summary>
    UpsideDownCake = 34,

    /// <summary>API 35.</summary>
    VanillaIceCream = 35,

    /// <summary>API 36.</summary>
    Baklava = 36,
}
