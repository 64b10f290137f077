namespace RiverSeismic.FrameFem;

/// <summary>Where the results of one analysis stand in a state: the freedoms, the reactions, then the output of each element.</summary>
internal sealed record StateLayout(FemModel Model, Constraints Constraints, CompiledLoad[] Loads, Range[] Outputs, int Size);
