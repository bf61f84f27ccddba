// What the previews are drawn with. Highlights stop at 255, so everything is a handle adornment.

export function createFolder(name: string, parent?: Instance): Folder {
	const folder = new Instance("Folder");
	folder.Name = name;
	folder.Archivable = false;
	folder.Parent = parent;
	return folder;
}

/** A folder of adornments, all placed in world coordinates. */
export class Layer {
	private readonly folder: Folder;

	/** With an `order`, the layer shows through the place, and a higher one is drawn over a lower. */
	constructor(
		name: string,
		root: Folder,
		private readonly terrain: PVInstance,
		private readonly order?: number,
	) {
		this.folder = createFolder(name, root);
	}

	addBox(name: string, frame: CFrame, size: Vector3, color: Color3, transparency: number): void {
		const box = new Instance("BoxHandleAdornment");
		box.Size = size;
		box.Transparency = transparency;
		this.add(box, name, frame, color);
	}

	addBall(name: string, position: Vector3, radius: number, color: Color3): void {
		const ball = new Instance("SphereHandleAdornment");
		ball.Radius = radius;
		this.add(ball, name, new CFrame(position), color);
	}

	private add(adornment: HandleAdornment, name: string, frame: CFrame, color: Color3): void {
		adornment.Name = name;
		adornment.Archivable = false;
		adornment.Adornee = this.terrain;
		adornment.AdornCullingMode = Enum.AdornCullingMode.Never;
		adornment.CFrame = frame;
		adornment.Color3 = color;
		if (this.order !== undefined) {
			adornment.AlwaysOnTop = true;
			adornment.ZIndex = this.order;
		}
		adornment.Parent = this.folder;
	}
}
