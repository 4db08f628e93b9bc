// {{licence}}

using UnityEditor;
using UnityEngine;

namespace ParallaxKit
{
    /// <summary>Converts materials of the Standard shader and of URP's Lit, keeping their textures and values.</summary>
    public static class ParallaxConverter
    {
        [MenuItem("Assets/Convert to Parallax Kit")]
        static void ConvertSelection()
        {
            foreach (Material material in Selection.GetFiltered<Material>(SelectionMode.Assets)) Convert(material);
        }

        public static void Convert(Material material)
        {
            bool isUrp = material.shader.name == "Universal Render Pipeline/Lit";
            if (!isUrp && material.shader.name != "Standard")
            {
                Debug.LogWarning("Parallax Kit converts only Standard and URP's Lit, so it left " + material.name, material);
                return;
            }
            var old = new Material(material);
            Undo.RecordObject(material, "Convert to Parallax Kit");
            material.shader = Shader.Find(ParallaxAssets.ShaderName);
            material.shaderKeywords = new string[0];
            material.SetTexture("_AlbedoMap", old.mainTexture);
            material.SetTextureScale("_AlbedoMap", old.mainTextureScale);
            material.SetTextureOffset("_AlbedoMap", old.mainTextureOffset);
            material.SetColor("_Tint", old.color);
            material.SetTexture("_NormalMap", old.GetTexture("_BumpMap"));
            material.SetFloat("_NormalScale", old.GetFloat("_BumpScale"));
            SetMap(material, "_HeightMap", old.GetTexture("_ParallaxMap"), 1, 0, 1);
            material.SetFloat("_Strength", old.GetFloat("_Parallax"));
            SetMap(material, "_OcclusionMap", old.GetTexture("_OcclusionMap"), 1, 1 - old.GetFloat("_OcclusionStrength"), 1);

            // Unity keeps the smoothness in an alpha channel.
            Texture packed = old.GetTexture("_MetallicGlossMap");
            Texture gloss = old.GetFloat("_SmoothnessTextureChannel") == 1 ? old.mainTexture : packed;
            float smoothness = old.GetFloat(isUrp ? "_Smoothness" : gloss == null ? "_Glossiness" : "_GlossMapScale");
            SetMap(material, "_RoughnessMap", gloss, 3, gloss == null ? 0 : 1, gloss == null ? 1 : 1 - smoothness);
            material.SetFloat("_Roughness", gloss == null ? 1 - smoothness : 1);
            SetMap(material, "_MetallicMap", packed, 0, 0, 1);
            // The Standard shader marks its slider as sRGB, and neither URP's Lit nor our shader does.
            float metallic = isUrp ? old.GetFloat("_Metallic") : Mathf.GammaToLinearSpace(old.GetFloat("_Metallic"));
            material.SetFloat("_Metallic", packed == null ? metallic : 1);

            material.SetTexture("_EmissionMap", old.GetTexture("_EmissionMap"));
            material.SetColor("_EmissionTint", old.IsKeywordEnabled("_EMISSION") ? old.GetColor("_EmissionColor") : Color.black);
            material.SetFloat("_AlphaCutoff", old.GetFloat("_Cutoff"));
            material.SetFloat("_Cull", isUrp ? old.GetFloat("_Cull") : 2);
            bool cutsOut = old.IsKeywordEnabled("_ALPHATEST_ON");
            material.SetFloat("_CUTOUT", cutsOut ? 1 : 0);
            if (cutsOut) material.EnableKeyword("PARALLAX_CUTOUT");
            Object.DestroyImmediate(old);
            ParallaxAssets.Refresh(material);
            EditorUtility.SetDirty(material);
        }

        static void SetMap(Material material, string name, Texture map, int channel, float atBlack, float atWhite)
        {
            material.SetTexture(name, map);
            material.SetFloat(name + "Channel", channel);
            material.SetVector(name + "Range", new Vector4(atBlack, atWhite, 0, 0));
        }
    }
}
