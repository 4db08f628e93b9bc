// Puts one of our shaders into the shader of a node material, and lets nodes call its functions.
// {{licence}}

import * as THREE from 'three/webgpu';
import * as TSL from 'three/tsl';

export class Code {
  // source: the text in both languages. values: those of its uniforms by name. defines: gives the names of those that are on.
  constructor(source, values, defines = () => []) {
    Object.assign(this, { source, defines, uniforms: {}, nodeOfBuilder: new WeakMap() });
    for (const [name, value] of Object.entries(values)) {
      if (value.isTexture) {
        // three.js would otherwise give two samplers one binding if they held the same texture when the shader is built.
        this.uniforms[name] = Object.assign(TSL.texture(value), { getUniformHash() { return this.uuid; } });
      } else {
        this.uniforms[name] = TSL.uniform(typeof value === 'number' ? value : new THREE[`Vector${[...value].length}`]());
      }
    }
    this.set(values);
  }

  set(values) {
    for (const [name, value] of Object.entries(values)) {
      const node = this.uniforms[name];
      if (value.isTexture || typeof value === 'number') node.value = value;
      else node.value.fromArray([...value]);
    }
  }

  // A node for an expression in the shader's own words, in which $0, $1 and so on stand for the inputs.
  // An input that the expression does not name is worked out before it.
  expression(type, text, ...inputs) {
    return TSL.nodeObject(new Expression(this, type, text, inputs));
  }

  include(builder) {
    if (!this.nodeOfBuilder.has(builder)) {
      const defines = this.defines();
      const text = builder.renderer.backend.isWebGPUBackend
        ? decided(this.source.wgsl, new Set(defines))
        : defines.map((name) => `#define ${name}\n`).join('') + this.source.glsl;
      // The uniforms get three.js's names for them.
      this.nodeOfBuilder.set(builder, TSL.code(text.replace(/\b(u[A-Z]\w*?)(Sampler)?\b/g, (word, name, isSampler) => {
        const node = this.uniforms[name];
        return node?.build(builder, isSampler ? 'sampler' : node.isTextureNode ? 'texture' : node.nodeType) ?? word;
      })));
    }
    this.nodeOfBuilder.get(builder).build(builder);
  }
}

class Expression extends THREE.Node {
  constructor(code, type, text, inputs) {
    super(type);
    Object.assign(this, { _code: code, text, inputs });
  }

  generate(builder, output) {
    this._code.include(builder);
    const inputs = this.inputs.map((input) => input.build(builder, input.getNodeType(builder)));
    const text = this.text.replace(/\$(\d)/g, (mark, index) => inputs[index]);
    if (this.nodeType !== 'void') return builder.format(text, this.nodeType, output);
    if (text) builder.addLineFlowCode(text, this);
    return '';
  }
}

// Decides the conditionals in a text, because WGSL has no preprocessor. They only test whether names are defined.
function decided(text, defined) {
  const open = [];
  return text.split('\n').filter((line) => {
    const [, directive, rest] = line.match(/^\s*#\s*(\w+)\s*(.*)/) ?? [];
    const isOn = open.every(({ isTaken }) => isTaken);
    if (directive === 'endif') open.pop();
    if (directive === 'define' && isOn) defined.add(rest);
    if (directive === 'undef' && isOn) defined.delete(rest);
    if (directive?.startsWith('if')) open.push({ wasTaken: false });
    if (directive?.startsWith('if') || directive?.startsWith('el')) {
      const condition = { ifdef: `defined(${rest})`, ifndef: `!defined(${rest})`, else: '1' }[directive] ?? rest;
      const branch = open.at(-1);
      branch.isTaken = !branch.wasTaken && holds(condition.replace(/defined\((\w+)\)/g, (test, name) => Number(defined.has(name))).replaceAll(' ', ''));
      branch.wasTaken ||= branch.isTaken;
    }
    return isOn && !directive;
  }).join('\n');
}

// condition: made of 0, 1, !, &&, || and brackets.
function holds(condition) {
  const simpler = condition.replace(/\(([^()]*)\)/, (group, inner) => Number(holds(inner)));
  if (simpler !== condition) return holds(simpler);
  return condition.split('||').some((either) => either.split('&&').every((term) => term === '1' || term === '!0'));
}
