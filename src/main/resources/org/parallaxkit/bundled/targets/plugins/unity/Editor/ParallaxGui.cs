// {{licence}}

using UnityEditor;
using UnityEngine;

namespace ParallaxKit
{
    /// <summary>The usual inspector, which has a material baked again after each change to it.</summary>
    public class ParallaxGui : ShaderGUI
    {
        public override void ValidateMaterial(Material material)
        {
            EditorApplication.delayCall += () => ParallaxAssets.Refresh(material);
        }
    }
}
