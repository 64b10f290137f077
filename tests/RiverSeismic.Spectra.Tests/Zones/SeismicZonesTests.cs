namespace RiverSeismic.Spectra.Tests;

public class SeismicZonesTests
{
    [Theory]
    [InlineData("東京都江戸川区", SeismicZone.A2)]
    [InlineData("愛知県名古屋市港区1-2", SeismicZone.A1)]
    [InlineData("愛知県北名古屋市", SeismicZone.A2)]
    [InlineData("三重県　菰野町", SeismicZone.A2)]
    [InlineData("三重県三重郡川越町", SeismicZone.A1)]
    [InlineData("徳島県海部郡", SeismicZone.A1)]
    [InlineData("北海道中川郡美深町", SeismicZone.C)]
    [InlineData("北海道中川郡池田町", SeismicZone.A2)]
    [InlineData("北海道桧山郡江差町", SeismicZone.B2)]
    [InlineData("千葉県袖ケ浦市", SeismicZone.A2)]
    [InlineData("高知県吾川郡いの町（旧伊野町）", SeismicZone.B1)]
    [InlineData("高知県いの町 旧吾北村", SeismicZone.B2)]
    public void An_address_gives_its_zone(string address, SeismicZone zone) => Assert.Equal(zone, SeismicZones.Find(address));

    [Theory]
    [InlineData("三重県", "zones A1, A2")]
    [InlineData("北海道上川郡", "zones A2, B2, C")]
    [InlineData("高知県吾川郡いの町1700", "高知県吾川郡いの町旧伊野町 (B1)")]
    [InlineData("三重県松坂市", "Did you mean 三重県松阪市?")]
    [InlineData("愛知県名護屋市", "Did you mean 愛知県名古屋市?")]
    [InlineData("愛知県北設楽郡東永町", "愛知県北設楽郡東栄町")]
    [InlineData("北海道二世郡八雲町", "北海道二海郡八雲町")]
    [InlineData("静丘県", "Did you mean 静岡県?")]
    [InlineData("伊達市", "北海道伊達市 or 福島県伊達市")]
    [InlineData("Shizuoka", "does not start with a prefecture")]
    [InlineData("", "does not start with a prefecture")]
    public void An_ambiguous_or_misspelt_name_gets_a_message_and_no_zone(string address, string message)
    {
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => SeismicZones.Find(address)).Message);
        Assert.False(SeismicZones.TryFind(address, out var zone, out _));
        Assert.False(Enum.IsDefined(zone));
    }

    [Fact]
    public void All_47_prefectures_are_listed_and_no_place_hides_another()
    {
        var rows = ZoneTable.DividedPrefectures.Split('\n').Select(line => line.Split(' ')).ToList();
        Assert.Equal(
            47, rows.Select(row => row[0]).Concat(ZoneTable.WholePrefectures.Split().Where(word => word.Length > 2)).Distinct().Count());
        Assert.All(rows, row => Assert.All(
            row[2..].SelectMany(entry => entry.Split(':')[^1].Split(',')),
            town => Assert.Equal(row[1], SeismicZones.Find(row[0] + town).ToString())));
    }
}
