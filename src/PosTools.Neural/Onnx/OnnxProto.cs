namespace PosTools.Neural.Onnx;

/// <summary>The numbers that onnx.proto gives to the fields of its messages.</summary>
internal static class OnnxProto
{
    /// <summary>Of ModelProto.</summary>
    public static class ModelField
    {
        public const int IrVersion = 1;
        public const int Graph = 7;
        public const int OperatorSet = 8;
    }

    /// <summary>Of OperatorSetIdProto.</summary>
    public static class OperatorSetField
    {
        public const int Domain = 1;
        public const int Version = 2;
    }

    /// <summary>Of GraphProto.</summary>
    public static class GraphField
    {
        public const int Node = 1;
        public const int Name = 2;
        public const int Initializer = 5;
        public const int Input = 11;
        public const int Output = 12;
    }

    /// <summary>Of NodeProto.</summary>
    public static class NodeField
    {
        public const int Input = 1;
        public const int Output = 2;
        public const int Operation = 4;
        public const int Attribute = 5;
        public const int Domain = 7;
    }

    /// <summary>Of AttributeProto.</summary>
    public static class AttributeField
    {
        public const int Name = 1;
        public const int Real = 2;
        public const int Number = 3;
        public const int Text = 4;
        public const int Numbers = 8;
        public const int Type = 20;
    }

    /// <summary>The values of <see cref="AttributeField.Type"/>.</summary>
    public static class AttributeType
    {
        public const int Real = 1;
        public const int Number = 2;
        public const int Text = 3;
        public const int Numbers = 7;
    }

    /// <summary>Of TensorProto.</summary>
    public static class TensorField
    {
        public const int Dimension = 1;
        public const int DataType = 2;
        public const int Name = 8;
        public const int RawData = 9;
    }

    /// <summary>Of ValueInfoProto.</summary>
    public static class ValueInfoField
    {
        public const int Name = 1;
        public const int Type = 2;
    }

    /// <summary>Of TypeProto, and of the tensor type inside it.</summary>
    public static class TypeField
    {
        public const int TensorType = 1;
        public const int ElementType = 1;
    }
}
