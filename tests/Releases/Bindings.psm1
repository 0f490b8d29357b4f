# Asks PowerShell what the imported PosTools makes of shortened names, and writes that down as a release's record.
Set-StrictMode -Version Latest

function Get-Prefix([string] $Name) {
    1..$Name.Length | ForEach-Object { $Name.Substring(0, $_) }
}

# Gives the name of the parameter that PowerShell's own binder picks, or nothing.
function Resolve-Parameter([Management.Automation.CommandInfo] $Command, [string] $Typed) {
    try { $Command.ResolveParameter($Typed).Name }
    catch [Management.Automation.ParameterBindingException] { $null }
}

function Get-EnumType([Management.Automation.ParameterMetadata] $Parameter) {
    $type = $Parameter.ParameterType
    $type = $type.GetElementType() ?? [Nullable]::GetUnderlyingType($type) ?? $type
    if ($type.IsEnum -and $type.Namespace -eq 'PosTools') { $type }
}

# Gives the name of the enum value that an argument becomes, or nothing. ValidateSet takes no abbreviations.
function Resolve-Value([Management.Automation.ParameterMetadata] $Parameter, [string] $Typed) {
    $value = $Typed
    foreach ($attribute in $Parameter.Attributes) {
        if ($attribute -is [Management.Automation.ArgumentTransformationAttribute]) {
            $value = $attribute.Transform($ExecutionContext, $value)
        }
    }

    "$($value -as (Get-EnumType $Parameter))"
}

# Gives the properties of a type in the order in which Select-Object and Export-Csv show them.
function Get-PropertyName([type] $Type) {
    $Type.GetProperties('Public,Instance') | ForEach-Object Name
}

function Get-ParameterRecord([Management.Automation.CommandInfo] $Command, [Management.Automation.ParameterMetadata] $Parameter) {
    $name = $Parameter.Name
    $prefixes = @($name) + $Parameter.Aliases | ForEach-Object { Get-Prefix $_ } | Sort-Object -Unique
    $bound = $prefixes | Where-Object { (Resolve-Parameter $Command $_) -eq $name }
    "parameter $Command $name $bound"

    $enum = Get-EnumType $Parameter
    if (-not $enum) { return }
    foreach ($value in $enum.GetEnumNames()) {
        $bound = Get-Prefix $value | Where-Object { (Resolve-Value $Parameter $_) -eq $value }
        "value $Command $name $value $bound"
    }
}

# A line for each parameter and enum value, with all that binds to it, and for each type, with its properties.
function Get-ReleaseRecord {
    foreach ($command in Get-Command -Module PosTools) {
        $command.Parameters.Values | ForEach-Object { Get-ParameterRecord $command $_ }
    }

    foreach ($type in [PosTools.Token].Assembly.GetExportedTypes() | Sort-Object FullName) {
        $properties = Get-PropertyName $type
        if ($properties -and -not $type.IsSubclassOf([Exception])) { "type $($type.FullName) $properties" }
    }
}

Export-ModuleMember Get-ReleaseRecord, Get-PropertyName, Resolve-Parameter, Resolve-Value
