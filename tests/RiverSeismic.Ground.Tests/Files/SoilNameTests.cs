namespace RiverSeismic.Ground.Tests;

public class SoilNameTests
{
    [Theory]
    [InlineData(SoilKind.Sand, "シルト質砂|砂質土|礫混じり砂質土|　埋土（砂）|細砂（シルト混じり）|まさ土|砂・シルト互層|盛土・砂|Silty SAND|sand with gravel|As1")]
    [InlineData(SoilKind.Clay, "砂質シルト|砂混り粘土|ロ－ム|ｼﾙﾄ|ﾋﾟｰﾄ|火山灰質粘性土|有機質土|腐植土|固結シルト|凝灰質粘土|sandy clay|Dc")]
    [InlineData(SoilKind.Gravel, "砂礫|玉石混じり砂礫|礫質土|粘土質砂れき|盛土（砕石）|岩塊|砂利|sandy gravel")]
    [InlineData(SoilKind.Rock, "軟岩|砂岩|礫岩|シルト岩|砂質泥岩|砂岩・泥岩互層|風化花崗岩|凝灰角礫岩|軟岩Ⅰ|sandstone")]
    [InlineData(null, "盛土|表土|埋土|礫混じり土砂|礫混じり|コンクリート|空洞|fill|")]
    public void The_last_soil_word_governs(SoilKind? expected, string names) =>
        Assert.All(names.Split('|'), name => Assert.Equal(expected, SoilName.Of(name).Kind));

    [Fact]
    public void Two_names_of_different_classes_are_alternating_beds() =>
        Assert.Equal(new SoilName(SoilKind.Sand, true, false), SoilName.Of("シルト", "細砂"));
}
