using ServiceLaunch;
using ServiceLaunch.Android;

namespace Examples.DroppedWork;

public class UploadTests
{
    private static CheckSummary UploadTwoPhotos<T>(TestOptions options)
        where T : Service =>
        Interleavings.Check(
            new TestApp().AddService<T>().Share(() => new PhotoServer()),
            device =>
            {
                device.Context.StartService(new Intent(device.Context, typeof(T)).PutExtra("photo", "a.jpg"));
                device.Context.StartService(new Intent(device.Context, typeof(T)).PutExtra("photo", "b.jpg"));
                device.RunUntilIdle();

                Assert.Equal(["a.jpg", "b.jpg"], device.Shared<PhotoServer>().Photos.Order());
                Assert.Null(device.Find<T>());
            },
            options
        );

    [Fact]
    public void StopSelf_without_a_start_id_loses_a_photo()
    {
        var failure = Assert.Throws<CheckFailedException>(() => UploadTwoPhotos<UploadService>(new()));

        Assert.IsType<Xunit.Sdk.EqualException>(failure.InnerException);
        Assert.Contains("UploadService.onStartCommand startId=2", failure.Message);
    }

    [Fact]
    public void The_fixed_service_loses_nothing_in_any_order()
    {
        foreach (var api in TestOptions.ApiLevels)
            UploadTwoPhotos<FixedUploadService>(new() { Api = api });
    }
}
