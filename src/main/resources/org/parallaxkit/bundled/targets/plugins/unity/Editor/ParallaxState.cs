// {{licence}}

using System.Linq;
using UnityEditor;
using UnityEngine;
using UnityEngine.Rendering;

namespace ParallaxKit
{
    /// <summary>Keeps the hidden state of a material in step with its properties and with the meshes that it lies on.</summary>
    static class ParallaxState
    {
        // A decal casts no shadow, and leaves the depth and the light maps to the surface under it.
        static readonly string[] PassesOfSolids = { "ShadowCaster", "DepthOnly", "DepthNormalsOnly", "MotionVectors", "Meta" };

        internal static void Refresh(Material material)
        {
            int before = material.ComputeCRC();
            // The shader may promise the GPU that its depth only moves away, unless the relief stands in front of the polygon.
            bool isRaised = material.GetFloat("_Midlevel") < 1;
            material.SetFloat("_RAISED", isRaised ? 1 : 0);
            if (isRaised) material.EnableKeyword("PARALLAX_RAISED");
            else material.DisableKeyword("PARALLAX_RAISED");
            material.SetFloat("_HasNormalMap", material.GetTexture("_NormalMap") == null ? 0 : 1);
            material.SetFloat("_HasOcclusionMap", material.GetTexture("_OcclusionMap") == null ? 0 : 1);
            SetBlending(material, material.IsKeywordEnabled("PARALLAX_DECAL"));
            if (material.IsKeywordEnabled("PARALLAX_SILHOUETTE")) GrowBounds(material);
            if (material.ComputeCRC() != before) EditorUtility.SetDirty(material);
        }

        static void SetBlending(Material material, bool isDecal)
        {
            bool wasDecal = material.GetFloat("_ZWrite") == 0;
            if (!isDecal && !wasDecal) return;
            material.SetFloat("_SrcBlend", (float)(isDecal ? BlendMode.SrcAlpha : BlendMode.One));
            material.SetFloat("_DstBlend", (float)(isDecal ? BlendMode.OneMinusSrcAlpha : BlendMode.Zero));
            material.SetFloat("_ZWrite", isDecal ? 0 : 1);
            material.SetFloat("_OffsetFactor", isDecal ? -1 : 0);
            material.SetFloat("_OffsetUnits", isDecal ? -4 : 0);
            // The built-in pipeline casts shadows only on its opaque queues. In those, URP may ask for equal depths.
            material.renderQueue = !isDecal ? -1 : GraphicsSettings.currentRenderPipeline == null ? 2490 : 2900;
            foreach (string pass in PassesOfSolids) material.SetShaderPassEnabled(pass, !isDecal);
        }

        // A silhouette ends at the bounds, so they have to hold the uvs of every mesh in the open scenes that has this material.
        static void GrowBounds(Material material)
        {
            Vector4 bounds = material.GetVector("_Bounds");
            var meshes = Resources.FindObjectsOfTypeAll<MeshRenderer>()
                .Where(renderer => renderer.sharedMaterials.Contains(material))
                .Select(renderer => renderer.GetComponent<MeshFilter>())
                .Where(filter => filter != null && filter.sharedMesh != null)
                .Select(filter => filter.sharedMesh)
                .Distinct();
            foreach (Vector2 uv in meshes.SelectMany(mesh => mesh.uv))
            {
                bounds = new Vector4(Mathf.Min(bounds.x, uv.x), Mathf.Min(bounds.y, uv.y), Mathf.Max(bounds.z, uv.x), Mathf.Max(bounds.w, uv.y));
            }
            material.SetVector("_Bounds", bounds);
        }
    }
}
