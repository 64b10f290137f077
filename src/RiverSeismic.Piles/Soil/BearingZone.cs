namespace RiverSeismic.Piles;

/// <summary>The soil that a base stresses: that down to one width below it.</summary>
internal sealed class BearingZone(DesignGround ground, double depth, double width)
{
    public IEnumerable<SoilSlice> Slices => ground.Between(depth, depth + width);

    /// <summary>What to give if the profile ends within the zone, or null.</summary>
    public Text? ShortProfile
    {
        get
        {
            string needed = Numbers.Format(depth + width);
            return ground.Reaches(depth + width) ? null : new Text(
                $"The soil profile ends within one base width below the base. Extend it to a depth of {needed} m.",
                $"地盤モデルが底面から基礎幅の深さに達していない。深さ {needed} m まで土層を与えること。");
        }
    }

    /// <summary>Withholds the pass that the top layer gives, unless the whole zone is known and each of its layers would bear.</summary>
    public Check Confirm(Check bearing, Func<SoilSlice, Check> bearingOn)
    {
        if (bearing.Verdict != Verdict.Pass)
        {
            return bearing;
        }

        if (Slices.FirstOrDefault(slice => Worst.Guarded(() => bearingOn(slice)).Verdict != Verdict.Pass).Stratum is { } weak)
        {
            return bearing.InDoubt(new Text(
                $"Within one base width below lies {weak.Label.English}, which is weaker or lacks c or φ. "
                + "Give BaseContact.UltimateBearing for the layered ground.",
                $"基礎幅の深さ以内に、より弱いか c・φ が不明な{weak.Label.Japanese}がある。多層地盤の極限支持力度を BaseContact.UltimateBearing に与えること。"));
        }

        return ShortProfile is Text remedy ? bearing.Requiring(remedy) : bearing;
    }
}
