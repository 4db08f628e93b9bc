// {{licence}}

using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using UnityEditor;
using UnityEditor.Build;
using UnityEngine;
using UnityEngine.Experimental.Rendering;

namespace ParallaxKit
{
    /// <summary>Keeps each material's baked maps up to date with its height map. The maps are files of their own.</summary>
    public class ParallaxAssets : AssetPostprocessor
    {
        public const string ShaderName = "Parallax Kit/Parallax";
        const string Folder = "Assets/ParallaxKitBaked";

        static readonly Dictionary<(string, System.DateTime), string> Hashes = new Dictionary<(string, System.DateTime), string>();

        enum Map { Envelope, AxisHorizon, DiagonalHorizon }

        static void OnPostprocessAllAssets(string[] imported, string[] deleted, string[] moved, string[] movedFrom)
        {
            if (!imported.Concat(deleted).Any(path => path.StartsWith(Folder) ? deleted.Contains(path) : IsMaterialOrTexture(path))) return;
            // Assets must not be imported while an import is under way.
            EditorApplication.delayCall -= RefreshAll;
            EditorApplication.delayCall += RefreshAll;
        }

        static bool IsMaterialOrTexture(string path)
        {
            System.Type type = AssetDatabase.GetMainAssetTypeAtPath(path);
            return type == typeof(Material) || type == typeof(Texture2D);
        }

        /// <summary>Bakes and saves all that is out of date. Every build of a player calls it; call it yourself before you build asset bundles.</summary>
        public static void BakeAll()
        {
            RefreshAll();
            AssetDatabase.SaveAssets();
        }

        static void RefreshAll()
        {
            string shader = AssetDatabase.GetAssetPath(Shader.Find(ShaderName));
            foreach (string path in AssetDatabase.FindAssets("t:Material").Select(guid => AssetDatabase.GUIDToAssetPath(guid)))
            {
                if (AssetDatabase.GetDependencies(path, false).Contains(shader)) Refresh(AssetDatabase.LoadAssetAtPath<Material>(path));
            }
        }

        /// <summary>Gives a material the baked maps of its present heights, and bakes any that is missing or out of date.</summary>
        public static void Refresh(Material material)
        {
            if (material == null || material.shader.name != ShaderName) return;
            ParallaxState.Refresh(material);
            Texture heights = material.GetTexture("_HeightMap");
            foreach (Map map in new[] { Map.Envelope, Map.AxisHorizon, Map.DiagonalHorizon })
            {
                bool isRead = heights != null && (map == Map.Envelope || material.IsKeywordEnabled("PARALLAX_HORIZON_SHADOWS"));
                Texture baked = isRead ? BakedMapOf(heights, (int)material.GetFloat("_HeightMapChannel"), material.GetVector("_HeightMapRange"), map) : null;
                if (material.GetTexture($"_{map}Map") == baked) continue;
                material.SetTexture($"_{map}Map", baked);
                EditorUtility.SetDirty(material);
            }
        }

        static Texture BakedMapOf(Texture heights, int channel, Vector2 range, Map map)
        {
            string source = AssetDatabase.GetAssetPath(heights);
            if (!File.Exists(source)) return null;
            string way = System.FormattableString.Invariant($"{channel}_{range.x:0.###}_{range.y:0.###}");
            string path = $"{Folder}/{AssetDatabase.AssetPathToGUID(source)}_{way}{(map == Map.Envelope ? "" : "_" + map)}.png";
            string version = $"{HashOf(source)} {heights.wrapModeU} {heights.wrapModeV}";
            AssetImporter known = AssetImporter.GetAtPath(path);
            if (known == null || known.userData != version)
            {
                Directory.CreateDirectory(Folder);
                File.WriteAllBytes(path, BakePng(heights, source, channel, range, map));
                AssetDatabase.ImportAsset(path);
                var importer = (TextureImporter)AssetImporter.GetAtPath(path);
                importer.textureType = TextureImporterType.Default;
                importer.sRGBTexture = false;
                importer.alphaIsTransparency = false;
                importer.mipmapEnabled = true;
                importer.filterMode = FilterMode.Trilinear;
                importer.wrapModeU = heights.wrapModeU;
                importer.wrapModeV = heights.wrapModeV;
                importer.npotScale = TextureImporterNPOTScale.None;
                importer.maxTextureSize = 16384;
                importer.textureCompression = TextureImporterCompression.Uncompressed;
                importer.userData = version;
                importer.SaveAndReimport();
            }
            return AssetDatabase.LoadAssetAtPath<Texture2D>(path);
        }

        // Unity's own hash of an asset differs between platforms, so a team would keep baking each other's maps again.
        static string HashOf(string file)
        {
            var stamp = (file, File.GetLastWriteTimeUtc(file));
            if (!Hashes.ContainsKey(stamp))
            {
                using (SHA256 hash = SHA256.Create()) Hashes[stamp] = System.Convert.ToBase64String(hash.ComputeHash(File.ReadAllBytes(file)));
            }
            return Hashes[stamp];
        }

        static byte[] BakePng(Texture heights, string source, int channel, Vector2 range, Map map)
        {
            Texture2D stored = Read(heights, source);
            byte[] levels = stored.GetPixels32().Select(texel => (byte)(255 * Mathf.Clamp01(Mathf.LerpUnclamped(range.x, range.y, texel[channel] / 255f)) + 0.5f)).ToArray();
            bool repeatsU = heights.wrapModeU == TextureWrapMode.Repeat, repeatsV = heights.wrapModeV == TextureWrapMode.Repeat;
            Texture2D baked;
            if (map == Map.Envelope)
            {
                baked = new Texture2D(stored.width, stored.height, TextureFormat.RGB24, false, true);
                baked.LoadRawTextureData(EnvelopeBaker.Bake(levels, stored.width, stored.height, repeatsU, repeatsV));
            }
            else
            {
                var baker = new HorizonBaker(levels, stored.width, stored.height, repeatsU, repeatsV, Mathf.Clamp(Mathf.Abs(range.y - range.x), 1, 4) / 255);
                baked = new Texture2D(baker.Width, baker.Height, TextureFormat.RGBA32, false, true);
                baked.LoadRawTextureData(baker.Bake(map == Map.DiagonalHorizon));
            }
            byte[] png = baked.EncodeToPNG();
            Object.DestroyImmediate(stored);
            Object.DestroyImmediate(baked);
            return png;
        }

        // A PNG or a JPEG is read from its file, because the imported texture is often compressed.
        static Texture2D Read(Texture heights, string source)
        {
            var stored = new Texture2D(heights.width, heights.height, TextureFormat.RGBA32, false, true);
            if (new[] { ".png", ".jpg", ".jpeg" }.Contains(Path.GetExtension(source).ToLowerInvariant()) && stored.LoadImage(File.ReadAllBytes(source))) return stored;
            if (SystemInfo.graphicsDeviceType == UnityEngine.Rendering.GraphicsDeviceType.Null)
            {
                throw new BuildFailedException($"Parallax Kit cannot bake {source} under -nographics. Save it as a PNG, or commit {Folder}.");
            }
            // A target of the texture's own colour space gets the stored values.
            bool isSrgb = GraphicsFormatUtility.IsSRGBFormat(heights.graphicsFormat);
            RenderTexture copy = RenderTexture.GetTemporary(heights.width, heights.height, 0, RenderTextureFormat.ARGB32, isSrgb ? RenderTextureReadWrite.sRGB : RenderTextureReadWrite.Linear);
            RenderTexture active = RenderTexture.active;
            Graphics.Blit(heights, copy);
            stored.ReadPixels(new Rect(0, 0, heights.width, heights.height), 0, 0);
            RenderTexture.active = active;
            RenderTexture.ReleaseTemporary(copy);
            return stored;
        }
    }
}
