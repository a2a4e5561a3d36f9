using Java.Util;

namespace ServiceLaunch.StandIn;

/// <summary>The fields of a Java calendar, in the device's time zone, which is UTC.</summary>
internal static class CalendarFields
{
    public static int Get(long millis, CalendarField field)
    {
        var time = DateTimeOffset.FromUnixTimeMilliseconds(millis);
        return field switch
        {
            CalendarField.Year => time.Year,
            CalendarField.Month => time.Month - 1,
            CalendarField.DayOfMonth => time.Day,
            CalendarField.DayOfYear => time.DayOfYear,
            CalendarField.DayOfWeek => (int)time.DayOfWeek + 1,
            CalendarField.Hour => time.Hour % 12,
            CalendarField.HourOfDay => time.Hour,
            CalendarField.Minute => time.Minute,
            CalendarField.Second => time.Second,
            CalendarField.Millisecond => time.Millisecond,
            _ => throw Running.NotModelled($"CalendarField.{field}"),
        };
    }

    public static long Add(long millis, CalendarField field, int amount)
    {
        var time = DateTimeOffset.FromUnixTimeMilliseconds(millis);
        var later = field switch
        {
            CalendarField.Year => time.AddYears(amount),
            CalendarField.Month => time.AddMonths(amount),
            CalendarField.WeekOfYear => time.AddDays(7 * amount),
            CalendarField.DayOfMonth or CalendarField.DayOfYear or CalendarField.DayOfWeek => time.AddDays(amount),
            CalendarField.Hour or CalendarField.HourOfDay => time.AddHours(amount),
            CalendarField.Minute => time.AddMinutes(amount),
            CalendarField.Second => time.AddSeconds(amount),
            CalendarField.Millisecond => time.AddMilliseconds(amount),
            _ => throw Running.NotModelled($"CalendarField.{field}"),
        };
        return later.ToUnixTimeMilliseconds();
    }
}
