namespace PosTools.Models;

/// <summary>This assembly holds only resources. The library names this type to refer to it.</summary>
internal static class ModelsMarker;
