namespace RiverSeismic.Sections;

/// <summary>
/// A stiffness-degrading trilinear law after Takeda, Sozen and Nielsen (1970), which may differ between the signs (非対称武田モデル).
/// The last slope continues beyond the last point.
/// </summary>
/// <remarks>
/// After cracking it unloads toward the cracking point of the other sign. After yield the slope is that of the line from the yield
/// point to that cracking point, times the ductility to the power −<see cref="UnloadingExponent"/>. Past zero force it aims at the
/// farthest point reached in the new direction: at least cracking, or yield if the other side has yielded. Inner loops aim at the
/// same points. The unloading slope is never below the secant, so no loop gives out energy.
/// </remarks>
public sealed class TakedaLaw : UniaxialLaw
{
    // The state: the last point, then for each sign the farthest strain and the strain at which reloading began, as magnitudes.
    private const int Strain = 0;
    private const int Stress = 1;
    private const int Farthest = 2;
    private const int Start = 4;

    private readonly Skeleton[] sides;
    private readonly double unloadingExponent = 0.4;

    /// <summary>Creates the law.</summary>
    /// <param name="positive">Cracking, yield and a later point; or, without cracking, yield and a later point.</param>
    /// <param name="negative">The same for the negative side, as magnitudes; null for a symmetric law.</param>
    public TakedaLaw(IEnumerable<LawPoint> positive, IEnumerable<LawPoint>? negative = null)
    {
        var faults = new InputFaults("Takeda law");
        (Skeleton up, Skeleton down) = Skeleton.Pair(faults, positive, negative);
        faults.ThrowIfAny();
        Validate(faults, up, "positive");
        if (negative is not null)
        {
            Validate(faults, down, "negative");
        }

        faults.ThrowIfAny();
        sides = [up, down];
        InitialTangent = Math.Max(up.Slopes[0], down.Slopes[0]);
        Corners = [.. Skeleton.Corners(up, down)];
    }

    /// <summary>The exponent of the loss of unloading stiffness (除荷剛性低下指数), from 0 to 1. The default is 0.4.</summary>
    public double UnloadingExponent
    {
        get => unloadingExponent;
        init
        {
            var faults = new InputFaults("Takeda law");
            faults.InRange(value, 0, 1, "The unloading exponent");
            faults.ThrowIfAny();
            unloadingExponent = value;
        }
    }

    /// <inheritdoc/>
    public override int StateSize => 6;

    /// <inheritdoc/>
    public override double InitialTangent { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<LawPoint> Corners { get; }

    /// <inheritdoc/>
    public override LawResponse Update(double strain, ReadOnlySpan<double> committed, Span<double> trial)
    {
        committed[..StateSize].CopyTo(trial);

        // Mirror the problem, so that the strain always moves forward.
        int side = strain > committed[Strain] || (strain == committed[Strain] && committed[Stress] >= 0) ? 0 : 1;
        double sign = side == 0 ? 1 : -1;
        LawResponse response = Advance(side, sign * committed[Strain], sign * committed[Stress], sign * strain, trial);
        trial[Strain] = strain;
        trial[Stress] = sign * response.Stress;
        return new LawResponse(trial[Stress], response.Tangent);
    }

    private static void Validate(InputFaults faults, Skeleton side, string name)
    {
        faults.Require(side.Points.Length is 2 or 3, $"The {name} side has {side.Points.Length} points; it needs 2 or 3.");
        faults.Require(
            side.Slopes[^1] >= 0 && side.Slopes.Zip(side.Slopes.Skip(1)).All(pair => pair.Second <= pair.First),
            $"The {name} side stiffens or falls; each slope must be from zero to the one before it.");
    }

    private LawResponse Advance(int side, double fromStrain, double fromStress, double strain, Span<double> state)
    {
        bool leavesZero = fromStress <= 0;
        if (fromStress < 0)
        {
            double slope = UnloadingSlope(1 - side, state);
            double zero = fromStrain - (fromStress / slope);
            if (strain <= zero)
            {
                return new LawResponse(fromStress + (slope * (strain - fromStrain)), slope);
            }

            fromStrain = zero;
        }

        if (leavesZero)
        {
            state[Start + side] = fromStrain;
        }

        LawResponse loading = Loading(side, strain, state);
        if (!leavesZero)
        {
            // A partial unloading is retraced until it meets the curve that it left.
            double slope = UnloadingSlope(side, state);
            double retraced = fromStress + (slope * (strain - fromStrain));
            if (retraced < loading.Stress)
            {
                return new LawResponse(retraced, slope);
            }
        }

        state[Farthest + side] = Math.Max(state[Farthest + side], strain);
        return loading;
    }

    private LawResponse Loading(int side, double strain, ReadOnlySpan<double> state)
    {
        double target = Target(side, state);
        if (strain >= target)
        {
            return sides[side].At(strain);
        }

        double start = state[Start + side];
        double slope = sides[side].At(target).Stress / (target - start);
        return new LawResponse(slope * (strain - start), slope);
    }

    private double Target(int side, ReadOnlySpan<double> state)
    {
        bool otherHasYielded = state[Farthest + 1 - side] > sides[1 - side].Points[^2].Strain;
        return Math.Max(state[Farthest + side], sides[side].Points[otherHasYielded ? ^2 : 0].Strain);
    }

    private double UnloadingSlope(int side, ReadOnlySpan<double> state)
    {
        Skeleton own = sides[side];
        double target = Target(side, state);
        if (target <= own.Points[0].Strain)
        {
            return own.Slopes[0];
        }

        LawPoint yield = own.Points[^2];
        LawPoint crack = sides[1 - side].Points[0];
        double peak = own.At(target).Stress;
        double slope = (Math.Min(peak, yield.Stress) + crack.Stress) / (Math.Min(target, yield.Strain) + crack.Strain);
        slope = Math.Min(slope, own.Slopes[0]) * (target > yield.Strain ? Math.Pow(yield.Strain / target, unloadingExponent) : 1);
        return Math.Max(slope, peak / target);
    }
}
