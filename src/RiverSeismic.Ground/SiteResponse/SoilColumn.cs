namespace RiverSeismic.Ground;

/// <summary>A soil profile with its strain-dependent curves, on a half-space: the model of a one-dimensional response (一次元地盤モデル).</summary>
public sealed class SoilColumn
{
    private const int MostSublayers = 2000;

    // A sublayer is at most a quarter of the wavelength at this frequency, in hertz, at small strain.
    private const double ResolvedFrequency = 25;

    private readonly Func<Stratum, SoilCurves> curves;

    /// <summary>Creates a column of all the profile's layers.</summary>
    /// <param name="profile">The layers, which give the thicknesses, densities and shear wave velocities.</param>
    /// <param name="curves">Gives the curves of a layer. It is asked once in each run for each layer above the base.</param>
    public SoilColumn(SoilProfile profile, Func<Stratum, SoilCurves> curves)
    {
        Profile = profile ?? throw new ArgumentNullException(nameof(profile));
        this.curves = curves ?? throw new ArgumentNullException(nameof(curves));
        BaseDepth = profile.Depth;
    }

    /// <summary>The profile.</summary>
    public SoilProfile Profile { get; }

    /// <summary>The depth of the top of the half-space: the bottom of the profile unless it is set.</summary>
    public Length BaseDepth { get; init; }

    /// <summary>The ground below <see cref="BaseDepth"/>. If null, the layer at that depth goes on, elastic and with 2 % damping.</summary>
    public HalfSpace? HalfSpace { get; init; }

    /// <summary>Layers are cut into equal sublayers no thicker than this. If null, V_s × 0.01 s, a quarter wave at 25 Hz.</summary>
    public Length? MaxSublayerThickness { get; init; }

    /// <summary>The sublayers from the top down, and last the half-space, which has no thickness.</summary>
    internal Sublayer[] Divide(InputFaults faults)
    {
        double bottom = BaseDepth.Meters;
        double deepest = Profile.Depth.Meters;
        faults.Require(
            bottom > SoilProfile.DepthTolerance && bottom <= deepest + SoilProfile.DepthTolerance,
            $"The base is at a depth of {bottom:G6} m; it must be below the surface and at most {deepest:G6} m deep.");
        faults.Positive(MaxSublayerThickness?.Meters ?? 1, "The greatest sublayer thickness in metres");
        faults.ThrowIfAny();

        var sublayers = new List<Sublayer>();
        foreach (Stratum stratum in Profile.Strata.TakeWhile(stratum => stratum.TopMeters < bottom - SoilProfile.DepthTolerance))
        {
            faults.Include(() => sublayers.AddRange(Divide(stratum, faults)));
        }

        faults.Include(() => sublayers.Add(Base()));
        faults.Require(sublayers.Count <= MostSublayers, $"The column has over {MostSublayers} sublayers. Allow thicker ones.");
        faults.ThrowIfAny();
        return [.. sublayers];
    }

    private IEnumerable<Sublayer> Divide(Stratum stratum, InputFaults faults)
    {
        SoilCurves soil = curves(stratum);
        faults.Require(soil is not null, $"{stratum.Label} has no curves of G/G0 and damping.");
        double velocity = stratum.ShearWaveVelocity().SiValue;
        double density = stratum.Density().SiValue;
        double thickness = Math.Min(stratum.BottomMeters, BaseDepth.Meters) - stratum.TopMeters;
        double most = MaxSublayerThickness?.Meters ?? (velocity / (4 * ResolvedFrequency));
        int count = (int)Math.Clamp(Math.Ceiling((thickness / most) - 1e-9), 1, MostSublayers);
        return Enumerable.Range(0, count).Select(i => new Sublayer(
            stratum, stratum.TopMeters + (i * thickness / count), thickness / count, density, density * velocity * velocity, soil!));
    }

    private Sublayer Base()
    {
        Stratum stratum = Profile.StratumAt(BaseDepth);
        HalfSpace rock = HalfSpace ?? new HalfSpace
        {
            ShearWaveVelocity = stratum.ShearWaveVelocity(),
            UnitWeight = SpecificWeight.FromNewtonsPerCubicMeter(stratum.Density().SiValue * Gravity.Design.SiValue),
        };
        var faults = new InputFaults("The half-space");
        faults.Positive(rock.ShearWaveVelocity, "The shear wave velocity");
        faults.Positive(rock.UnitWeight, "The unit weight");
        SoilCurves.RequireDamping(faults, rock.Damping, "The damping ratio");
        faults.ThrowIfAny();
        double density = rock.UnitWeight.NewtonsPerCubicMeter / Gravity.Design.SiValue;
        double modulus = density * Math.Pow(rock.ShearWaveVelocity.MetersPerSecond, 2);
        return new Sublayer(stratum, BaseDepth.Meters, 0, density, modulus, SoilCurves.Linear(rock.Damping));
    }
}
