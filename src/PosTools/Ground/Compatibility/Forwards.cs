#if NET
using System.Runtime.CompilerServices;

// PosTools.Documents is compiled against the netstandard2.0 build, whose init accessors are marked with our own copy of
// this type. It also runs on this build, where that name must lead to the runtime's.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
#endif
