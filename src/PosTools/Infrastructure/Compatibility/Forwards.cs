#if NET
using System.Runtime.CompilerServices;

// PosTools.Documents is compiled against the netstandard2.0 build, whose init accessors are marked with our own copy of
// this type. It also runs on this build, where that name must lead to the runtime's.
#pragma warning disable RS0016 // It is no part of our API, whose list both builds share.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
#pragma warning restore RS0016
#endif
