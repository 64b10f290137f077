namespace RiverSeismic.SoilStructure;

/// <summary>What one element carries. Compression is positive; the curvatures are those at the Gauss point next to each end.</summary>
internal readonly record struct ElementValues(
    double Axial, double StartMoment, double EndMoment, double StartCurvature, double EndCurvature);

/// <summary>The plain numbers of a frame in one state, from which its results are made.</summary>
/// <param name="Nodes">The total movement of each node of the grid.</param>
/// <param name="Elements">For each member, its elements between the rigid zones.</param>
/// <param name="PanelShears">The shear per metre of block in each cell that has in-plane walls.</param>
internal sealed record FrameValues(Movement[] Nodes, ElementValues[][] Elements, double[] PanelShears);
