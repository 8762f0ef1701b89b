shader_type spatial;

uniform sampler3D solid : source_color, filter_linear_mipmap, repeat_enable;
// From the mesh's own space to the texture's.
uniform vec3 scale;
uniform vec3 offset;
uniform float roughness : hint_range(0.0, 1.0) = 0.6;

varying vec3 place;

void vertex() {
	place = VERTEX * scale + offset;
}

void fragment() {
	ALBEDO = texture(solid, place).rgb;
	ROUGHNESS = roughness;
}
