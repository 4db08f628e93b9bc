// {{licence}}

using System.Collections.Generic;
using System.Linq;
using UnityEditor;
using UnityEditor.SceneManagement;
using UnityEngine;
using UnityEngine.Rendering;
using UnityEngine.SceneManagement;

namespace ParallaxKit
{
    /// <summary>Draws a known relief in a scene of its own, and compares the hits with exact ones. It changes nothing in the project.</summary>
    public static class ParallaxSelfCheck
    {
        const int Side = {{side}}, Pixels = 256;
        const float Strength = {{strength}}f, Eye = {{eye}}f, FieldOfView = {{fieldOfView}}f, Tolerance = {{tolerance}}f;
        const string Heights = "{{heights}}";

        // In each row, the uv at which a ray meets the polygon, and then the uv at which it meets the relief.
        static readonly double[,] Hits = { {{hits}} };

        [MenuItem("Tools/Parallax Kit/Self-Check")]
        public static void Run()
        {
            Shader shader = Shader.Find(ParallaxAssets.ShaderName);
            var lines = new List<string> { "Parallax Kit {{version}} self-check", Versions() };
            var made = new List<Object>();
            Scene scene = EditorSceneManager.NewPreviewScene();
            bool wasAsync = ShaderUtil.allowAsyncCompilation;
            try
            {
                ShaderUtil.allowAsyncCompilation = false;
                float[] errors = Errors(Draw(scene, shader, made), made);
                int right = errors.Count(error => error < Tolerance);
                lines.Add($"{(right == errors.Length ? "PASSED" : "FAILED")}: {right} of {errors.Length} hits are within {Tolerance} tiles; the worst is off by {errors.Max():0.000}");
                lines.AddRange(ShaderUtil.GetShaderMessages(shader).Take(5).Select(said => $"{said.severity}: {said.file}:{said.line}: {said.message}"));
            }
            catch (System.Exception failure)
            {
                lines.Add("FAILED: " + failure);
            }
            finally
            {
                ShaderUtil.allowAsyncCompilation = wasAsync;
                EditorSceneManager.ClosePreviewScene(scene);
                made.ForEach(each => Object.DestroyImmediate(each));
            }
            Debug.Log(string.Join("\n", lines));
        }

        static string Versions()
        {
            RenderPipelineAsset pipeline = GraphicsSettings.currentRenderPipeline;
            var package = pipeline == null ? null : UnityEditor.PackageManager.PackageInfo.FindForAssembly(pipeline.GetType().Assembly);
            string name = pipeline == null ? "the built-in pipeline" : package?.packageId ?? pipeline.GetType().Name;
            return $"Unity {Application.unityVersion}, {name}, {QualitySettings.activeColorSpace}, {SystemInfo.operatingSystem}, {SystemInfo.graphicsDeviceName}, {SystemInfo.graphicsDeviceVersion}";
        }

        // A black metal reflects nothing, so a pixel has the colour that its hit emits, which is that point's uv.
        static Material EmitterOfUvs(Shader shader, List<Object> made)
        {
            byte[] baked = EnvelopeBaker.Bake(System.Convert.FromBase64String(Heights), Side, Side, true);
            var envelopes = new Texture2D(Side, Side, TextureFormat.RGB24, false, true);
            var uvs = new Texture2D(Side, Side, TextureFormat.RGBAHalf, false, true);
            envelopes.LoadRawTextureData(baked);
            uvs.SetPixels(Enumerable.Range(0, Side * Side).Select(i => new Color((i % Side + 0.5f) / Side, (i / Side + 0.5f) / Side, 0)).ToArray());
            envelopes.Apply();
            uvs.Apply();
            var material = new Material(shader) { color = Color.black };
            made.AddRange(new Object[] { envelopes, uvs, material });
            material.SetTexture("_EnvelopeMap", envelopes);
            material.SetTexture("_EmissionMap", uvs);
            material.SetColor("_EmissionTint", Color.white);
            material.SetFloat("_Metallic", 1);
            material.SetVector("_OcclusionMapRange", Vector4.zero);
            material.SetFloat("_Strength", Strength);
            return material;
        }

        // The camera looks straight down on the middle of one tile, whose u and v are the world's x and z.
        static Camera Draw(Scene scene, Shader shader, List<Object> made)
        {
            Vector2[] corners = { Vector2.zero, Vector2.up, Vector2.one, Vector2.right };
            var mesh = new Mesh { vertices = corners.Select(uv => new Vector3(uv.x, 0, uv.y)).ToArray(), uv = corners, triangles = new[] { 0, 1, 2, 0, 2, 3 } };
            mesh.RecalculateNormals();
            mesh.RecalculateTangents();
            var target = new RenderTexture(Pixels, Pixels, 24, RenderTextureFormat.ARGBHalf, RenderTextureReadWrite.Linear);
            made.AddRange(new Object[] { mesh, target });

            GameObject tile = Add(scene);
            tile.AddComponent<MeshFilter>().sharedMesh = mesh;
            tile.AddComponent<MeshRenderer>().sharedMaterial = EmitterOfUvs(shader, made);
            Camera camera = Add(scene).AddComponent<Camera>();
            camera.transform.SetPositionAndRotation(new Vector3(0.5f, Eye, 0.5f), Quaternion.Euler(90, 0, 0));
            camera.enabled = false;
            camera.scene = scene;
            camera.fieldOfView = FieldOfView;
            camera.nearClipPlane = 0.05f;
            camera.targetTexture = target;
            camera.Render();
            return camera;
        }

        static GameObject Add(Scene scene)
        {
            return ObjectFactory.CreateGameObject(scene, HideFlags.None, "Parallax Kit");
        }

        static float[] Errors(Camera camera, List<Object> made)
        {
            var frame = new Texture2D(Pixels, Pixels, TextureFormat.RGBAHalf, false, true);
            made.Add(frame);
            RenderTexture active = RenderTexture.active;
            RenderTexture.active = camera.targetTexture;
            frame.ReadPixels(new Rect(0, 0, Pixels, Pixels), 0, 0);
            RenderTexture.active = active;
            return Enumerable.Range(0, Hits.GetLength(0)).Select(row =>
            {
                Vector3 place = camera.WorldToViewportPoint(new Vector3((float)Hits[row, 0], 0, (float)Hits[row, 1]));
                Color seen = frame.GetPixel((int)(place.x * Pixels), (int)(place.y * Pixels));
                return Vector2.Distance(new Vector2(seen.r, seen.g), new Vector2((float)Hits[row, 2], (float)Hits[row, 3]));
            }).ToArray();
        }
    }
}
