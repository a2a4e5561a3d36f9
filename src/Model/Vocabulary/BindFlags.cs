namespace ServiceLaunch.Model;

[Flags]
internal enum BindFlags : byte
{
    None = 0,
    AutoCreate = 1,
    TreatLikeActivity = 2,
}
