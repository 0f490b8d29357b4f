global using static System.FormattableString;
global using System.Globalization;
global using System.Text;
global using PosTools.Infrastructure.Compatibility;
