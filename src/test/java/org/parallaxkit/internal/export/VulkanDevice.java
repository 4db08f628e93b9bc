package org.parallaxkit.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK13;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan13Features;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRenderingCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkRenderingAttachmentInfo;
import org.lwjgl.vulkan.VkRenderingInfo;
import org.lwjgl.vulkan.VkSamplerCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.lwjgl.vulkan.VkSubmitInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;
import org.lwjgl.vulkan.VkViewport;
import org.lwjgl.vulkan.VkWriteDescriptorSet;
import org.parallaxkit.heightfield.Wrap;
import org.parallaxkit.heightfield.Wrapping;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.SampleType;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.shader.SurfaceInputs;

/** A Vulkan 1.3 device for a process that ends when it has drawn, and so frees nothing. All its memory is the host's. */
final class VulkanDevice {
    private final MemoryStack stack = MemoryStack.create(1 << 22);
    private final LongBuffer handle = stack.mallocLong(1);
    private final VkDevice device;
    private final VkQueue queue;
    private final VkCommandBuffer commands;

    record Buffer(long handle, ByteBuffer bytes) {}

    record Texture(long image, long view) {}

    VulkanDevice() {
        PointerBuffer out = stack.mallocPointer(1);
        VkInstanceCreateInfo info = VkInstanceCreateInfo.calloc(stack)
                .sType$Default()
                .pApplicationInfo(
                        VkApplicationInfo.calloc(stack).sType$Default().apiVersion(VK13.VK_API_VERSION_1_3));
        check(VK10.vkCreateInstance(info, null, out));
        VkInstance instance = new VkInstance(out.get(0), info);
        check(VK10.vkEnumeratePhysicalDevices(instance, stack.ints(1), out));
        VkPhysicalDevice physical = new VkPhysicalDevice(out.get(0), instance);
        VkDeviceCreateInfo wanted = VkDeviceCreateInfo.calloc(stack)
                .sType$Default()
                .pNext(VkPhysicalDeviceVulkan13Features.calloc(stack)
                        .sType$Default()
                        .dynamicRendering(true))
                .pQueueCreateInfos(
                        VkDeviceQueueCreateInfo.calloc(1, stack).sType$Default().pQueuePriorities(stack.floats(1)));
        check(VK10.vkCreateDevice(physical, wanted, null, out));
        device = new VkDevice(out.get(0), physical, wanted);
        VK10.vkGetDeviceQueue(device, 0, 0, out);
        queue = new VkQueue(out.get(0), device);
        long pool = made(VK10.vkCreateCommandPool(
                device,
                VkCommandPoolCreateInfo.calloc(stack)
                        .sType$Default()
                        .flags(VK10.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT),
                null,
                handle));
        check(VK10.vkAllocateCommandBuffers(
                device,
                VkCommandBufferAllocateInfo.calloc(stack)
                        .sType$Default()
                        .commandPool(pool)
                        .commandBufferCount(1),
                out));
        commands = new VkCommandBuffer(out.get(0), device);
    }

    private static void check(int result) {
        assertThat(result).as("Vulkan's result").isZero();
    }

    private long made(int result) {
        check(result);
        return handle.get(0);
    }

    private long allocate(VkMemoryRequirements needs) {
        return made(VK10.vkAllocateMemory(
                device, VkMemoryAllocateInfo.calloc(stack).sType$Default().allocationSize(needs.size()), null, handle));
    }

    Buffer buffer(int size, int usage) {
        long buffer = made(VK10.vkCreateBuffer(
                device,
                VkBufferCreateInfo.calloc(stack).sType$Default().size(size).usage(usage),
                null,
                handle));
        VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
        VK10.vkGetBufferMemoryRequirements(device, buffer, needs);
        long memory = allocate(needs);
        check(VK10.vkBindBufferMemory(device, buffer, memory, 0));
        PointerBuffer mapped = stack.mallocPointer(1);
        check(VK10.vkMapMemory(device, memory, 0, size, 0, mapped));
        return new Buffer(buffer, mapped.getByteBuffer(0, size));
    }

    private void run(Runnable recording) {
        check(VK10.vkBeginCommandBuffer(
                commands, VkCommandBufferBeginInfo.calloc(stack).sType$Default()));
        recording.run();
        check(VK10.vkEndCommandBuffer(commands));
        check(VK10.vkQueueSubmit(
                queue, VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands)), 0));
        check(VK10.vkQueueWaitIdle(queue));
    }

    private Texture image(int width, int height, int levels, int format, int usage) {
        VkImageCreateInfo info = VkImageCreateInfo.calloc(stack)
                .sType$Default()
                .imageType(VK10.VK_IMAGE_TYPE_2D)
                .format(format)
                .mipLevels(levels)
                .arrayLayers(1)
                .samples(1)
                .usage(usage)
                .extent(extent -> extent.set(width, height, 1));
        long image = made(VK10.vkCreateImage(device, info, null, handle));
        VkMemoryRequirements needs = VkMemoryRequirements.calloc(stack);
        VK10.vkGetImageMemoryRequirements(device, image, needs);
        check(VK10.vkBindImageMemory(device, image, allocate(needs), 0));
        VkImageSubresourceRange all =
                VkImageSubresourceRange.calloc(stack).set(VK10.VK_IMAGE_ASPECT_COLOR_BIT, 0, levels, 0, 1);
        run(() -> VK10.vkCmdPipelineBarrier(
                commands,
                VK10.VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT,
                VK10.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                0,
                null,
                null,
                VkImageMemoryBarrier.calloc(1, stack)
                        .sType$Default()
                        .newLayout(VK10.VK_IMAGE_LAYOUT_GENERAL)
                        .image(image)
                        .subresourceRange(all)));
        return new Texture(
                image,
                made(VK10.vkCreateImageView(
                        device,
                        VkImageViewCreateInfo.calloc(stack)
                                .sType$Default()
                                .image(image)
                                .viewType(VK10.VK_IMAGE_VIEW_TYPE_2D)
                                .format(format)
                                .subresourceRange(all),
                        null,
                        handle)));
    }

    private VkBufferImageCopy.Buffer whole(Image level, int number) {
        return VkBufferImageCopy.calloc(1, stack)
                .imageSubresource(part -> part.set(VK10.VK_IMAGE_ASPECT_COLOR_BIT, number, 0, 1))
                .imageExtent(extent -> extent.set(level.width(), level.height(), 1));
    }

    /** Uploads the levels with their top rows first. */
    VkDescriptorImageInfo.Buffer texture(List<Image> levels, int format, boolean sharp, Wrapping wrap) {
        Texture texture = image(
                levels.get(0).width(),
                levels.get(0).height(),
                levels.size(),
                format,
                VK10.VK_IMAGE_USAGE_SAMPLED_BIT | VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT);
        for (int i = 0; i < levels.size(); i++) {
            Buffer source = buffer(levels.get(i).bytes().length, VK10.VK_BUFFER_USAGE_TRANSFER_SRC_BIT);
            source.bytes().put(levels.get(i).upsideDown().bytes());
            VkBufferImageCopy.Buffer region = whole(levels.get(i), i);
            run(() -> VK10.vkCmdCopyBufferToImage(
                    commands, source.handle(), texture.image(), VK10.VK_IMAGE_LAYOUT_GENERAL, region));
        }
        Function<Wrap, Integer> address = mode ->
                mode == Wrap.REPEAT ? VK10.VK_SAMPLER_ADDRESS_MODE_REPEAT : VK10.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
        long sampler = made(VK10.vkCreateSampler(
                device,
                VkSamplerCreateInfo.calloc(stack)
                        .sType$Default()
                        .magFilter(sharp ? 0 : VK10.VK_FILTER_LINEAR)
                        .minFilter(levels.size() == 1 ? 0 : VK10.VK_FILTER_LINEAR)
                        .mipmapMode(VK10.VK_SAMPLER_MIPMAP_MODE_LINEAR)
                        .addressModeU(address.apply(wrap.u()))
                        .addressModeV(address.apply(wrap.v()))
                        .maxLod(VK10.VK_LOD_CLAMP_NONE),
                null,
                handle));
        return VkDescriptorImageInfo.calloc(1, stack)
                .sampler(sampler)
                .imageView(texture.view())
                .imageLayout(VK10.VK_IMAGE_LAYOUT_GENERAL);
    }

    /** Draws a strip of four vertices, which hold the attributes of {@link SurfaceInputs} in order. */
    Image draw(
            List<byte[]> stages,
            Buffer vertices,
            Buffer uniforms,
            Map<Integer, VkDescriptorImageInfo.Buffer> textures,
            Size size,
            int format) {
        VkDescriptorSetLayoutBinding.Buffer bindings = VkDescriptorSetLayoutBinding.calloc(1 + textures.size(), stack);
        VkWriteDescriptorSet.Buffer writes = VkWriteDescriptorSet.calloc(1 + textures.size(), stack);
        writes.get()
                .descriptorType(VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER)
                .pBufferInfo(VkDescriptorBufferInfo.calloc(1, stack)
                        .buffer(uniforms.handle())
                        .range(VK10.VK_WHOLE_SIZE));
        textures.forEach((binding, texture) -> writes.get()
                .dstBinding(binding)
                .descriptorType(VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER)
                .pImageInfo(texture));
        writes.flip()
                .forEach(write -> bindings.get()
                        .binding(write.dstBinding())
                        .descriptorType(write.descriptorType())
                        .descriptorCount(1)
                        .stageFlags(VK10.VK_SHADER_STAGE_ALL_GRAPHICS));
        LongBuffer setLayout = stack.longs(made(VK10.vkCreateDescriptorSetLayout(
                device,
                VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings.flip()),
                null,
                handle)));
        VkDescriptorPoolSize.Buffer sizes = VkDescriptorPoolSize.calloc(2, stack);
        sizes.get(0).set(VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1);
        sizes.get(1).set(VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, textures.size());
        long pool = made(VK10.vkCreateDescriptorPool(
                device,
                VkDescriptorPoolCreateInfo.calloc(stack)
                        .sType$Default()
                        .maxSets(1)
                        .pPoolSizes(sizes),
                null,
                handle));
        long set = made(VK10.vkAllocateDescriptorSets(
                device,
                VkDescriptorSetAllocateInfo.calloc(stack)
                        .sType$Default()
                        .descriptorPool(pool)
                        .pSetLayouts(setLayout),
                handle));
        writes.forEach(write -> write.sType$Default().dstSet(set).descriptorCount(1));
        VK10.vkUpdateDescriptorSets(device, writes, null);
        long layout = made(VK10.vkCreatePipelineLayout(
                device, VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(setLayout), null, handle));

        VkRect2D.Buffer area = VkRect2D.calloc(1, stack).extent(extent -> extent.set(size.width(), size.height()));
        long pipeline = pipeline(stages, layout, area, format);
        Texture target = image(
                size.width(),
                size.height(),
                1,
                format,
                VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT);
        run(() -> {
            VK13.vkCmdBeginRendering(
                    commands,
                    VkRenderingInfo.calloc(stack)
                            .sType$Default()
                            .renderArea(area.get(0))
                            .layerCount(1)
                            .pColorAttachments(VkRenderingAttachmentInfo.calloc(1, stack)
                                    .sType$Default()
                                    .imageView(target.view())
                                    .imageLayout(VK10.VK_IMAGE_LAYOUT_GENERAL)
                                    .loadOp(VK10.VK_ATTACHMENT_LOAD_OP_CLEAR)));
            VK10.vkCmdBindPipeline(commands, VK10.VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
            VK10.vkCmdBindDescriptorSets(
                    commands, VK10.VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, stack.longs(set), null);
            VK10.vkCmdBindVertexBuffers(commands, 0, stack.longs(vertices.handle()), stack.longs(0));
            VK10.vkCmdDraw(commands, 4, 1, 0, 0);
            VK13.vkCmdEndRendering(commands);
        });
        Image frame = new Image(size.width(), size.height(), 4, SampleType.BYTE);
        Buffer pixels = buffer(frame.bytes().length, VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT);
        run(() -> VK10.vkCmdCopyImageToBuffer(
                commands, target.image(), VK10.VK_IMAGE_LAYOUT_GENERAL, pixels.handle(), whole(frame, 0)));
        pixels.bytes().get(frame.bytes());
        return frame.upsideDown();
    }

    private long pipeline(List<byte[]> modules, long layout, VkRect2D.Buffer area, int format) {
        VkPipelineShaderStageCreateInfo.Buffer stages = VkPipelineShaderStageCreateInfo.calloc(2, stack);
        for (int i = 0; i < 2; i++) {
            ByteBuffer code = MemoryUtil.memAlloc(modules.get(i).length)
                    .put(modules.get(i))
                    .flip();
            stages.get(i)
                    .sType$Default()
                    .stage(i == 0 ? VK10.VK_SHADER_STAGE_VERTEX_BIT : VK10.VK_SHADER_STAGE_FRAGMENT_BIT)
                    .pName(stack.UTF8("main"))
                    .module(made(VK10.vkCreateShaderModule(
                            device,
                            VkShaderModuleCreateInfo.calloc(stack)
                                    .sType$Default()
                                    .pCode(code),
                            null,
                            handle)));
        }
        List<Integer> sizes = SurfaceInputs.ALL.layout();
        VkVertexInputAttributeDescription.Buffer attributes =
                VkVertexInputAttributeDescription.calloc(sizes.size(), stack);
        int offset = 0;
        for (int i = 0; i < sizes.size(); i++) {
            attributes
                    .get(i)
                    .set(
                            i,
                            0,
                            List.of(
                                            VK10.VK_FORMAT_R32G32_SFLOAT,
                                            VK10.VK_FORMAT_R32G32B32_SFLOAT,
                                            VK10.VK_FORMAT_R32G32B32A32_SFLOAT)
                                    .get(sizes.get(i) - 2),
                            offset);
            offset += Float.BYTES * sizes.get(i);
        }
        VkGraphicsPipelineCreateInfo.Buffer info = VkGraphicsPipelineCreateInfo.calloc(1, stack)
                .sType$Default()
                .layout(layout)
                .pStages(stages)
                .pNext(VkPipelineRenderingCreateInfo.calloc(stack)
                        .sType$Default()
                        .pColorAttachmentFormats(stack.ints(format)))
                .pVertexInputState(VkPipelineVertexInputStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .pVertexAttributeDescriptions(attributes)
                        .pVertexBindingDescriptions(
                                VkVertexInputBindingDescription.calloc(1, stack).stride(offset)))
                .pInputAssemblyState(VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .topology(VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP))
                .pViewportState(VkPipelineViewportStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .pScissors(area)
                        .pViewports(VkViewport.calloc(1, stack)
                                .width(area.extent().width())
                                .height(area.extent().height())
                                .maxDepth(1)))
                .pRasterizationState(VkPipelineRasterizationStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .lineWidth(1))
                .pMultisampleState(VkPipelineMultisampleStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .rasterizationSamples(1))
                .pColorBlendState(VkPipelineColorBlendStateCreateInfo.calloc(stack)
                        .sType$Default()
                        .pAttachments(VkPipelineColorBlendAttachmentState.calloc(1, stack)
                                .colorWriteMask(0xF)));
        return made(VK10.vkCreateGraphicsPipelines(device, 0, info, null, handle));
    }
}
