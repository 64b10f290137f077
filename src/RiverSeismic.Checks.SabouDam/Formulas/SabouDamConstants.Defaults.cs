namespace RiverSeismic.Checks.SabouDam;

/// <content>The defaults, for a report to show beside the constants that the user gave.</content>
public sealed partial record SabouDamConstants
{
    internal SabouDamConstants BesideDefaults()
    {
        var usual = new SabouDamConstants();
        return new SabouDamConstants
        {
            Gravity = Gravity.Replacing(usual.Gravity),
            GrainDensity = GrainDensity.Replacing(usual.GrainDensity),
            WaterDensity = WaterDensity.Replacing(usual.WaterDensity),
            PackedConcentration = PackedConcentration.Replacing(usual.PackedConcentration),
            LeastConcentration = LeastConcentration.Replacing(usual.LeastConcentration),
            GreatestConcentrationRatio = GreatestConcentrationRatio.Replacing(usual.GreatestConcentrationRatio),
            DischargeFactor = DischargeFactor.Replacing(usual.DischargeFactor),
            LeastSurgeVolume = LeastSurgeVolume.Replacing(usual.LeastSurgeVolume),
            Roughness = Roughness.Replacing(usual.Roughness),
            FluidForceFactor = FluidForceFactor.Replacing(usual.FluidForceFactor),
            EarthPressureCoefficient = EarthPressureCoefficient.Replacing(usual.EarthPressureCoefficient),
            SteelUnitWeight = SteelUnitWeight.Replacing(usual.SteelUnitWeight),
            ConcreteUnitWeight = ConcreteUnitWeight.Replacing(usual.ConcreteUnitWeight),
            ThermalStrain = ThermalStrain.Replacing(usual.ThermalStrain),
            DebrisFlowIncrease = DebrisFlowIncrease.Replacing(usual.DebrisFlowIncrease),
            FilledIncrease = FilledIncrease.Replacing(usual.FilledIncrease),
            TemperatureIncrease = TemperatureIncrease.Replacing(usual.TemperatureIncrease),
            ColumnCurveIntercept = ColumnCurveIntercept.Replacing(usual.ColumnCurveIntercept),
            ColumnCurveSlope = ColumnCurveSlope.Replacing(usual.ColumnCurveSlope),
            ColumnCurveOffset = ColumnCurveOffset.Replacing(usual.ColumnCurveOffset),
            GreatestDiameterRatio = GreatestDiameterRatio.Replacing(usual.GreatestDiameterRatio),
            SlidingFactor = SlidingFactor.Replacing(usual.SlidingFactor),
            HighDamSlidingFactor = HighDamSlidingFactor.Replacing(usual.HighDamSlidingFactor),
            RockSlidingFactor = RockSlidingFactor.Replacing(usual.RockSlidingFactor),
            HighDamHeight = HighDamHeight.Replacing(usual.HighDamHeight),
            DentFactor = DentFactor.Replacing(usual.DentFactor),
            DentSizeExponent = DentSizeExponent.Replacing(usual.DentSizeExponent),
            DentExponent = DentExponent.Replacing(usual.DentExponent),
            GreatestDent = GreatestDent.Replacing(usual.GreatestDent),
            LimitRotationFactor = LimitRotationFactor.Replacing(usual.LimitRotationFactor),
            LimitStrainFactor = LimitStrainFactor.Replacing(usual.LimitStrainFactor),
            LimitTensileStrain = LimitTensileStrain.Replacing(usual.LimitTensileStrain),
            SteelHardening = SteelHardening.Replacing(usual.SteelHardening),
            InitialBow = InitialBow.Replacing(usual.InitialBow),
            MemberLossFactor = MemberLossFactor.Replacing(usual.MemberLossFactor),
        };
    }
}
