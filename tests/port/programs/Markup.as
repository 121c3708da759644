package {
	import flash.display.Sprite;
	import flash.text.TextField;

	public class Markup extends Sprite {
		namespace art = "urn:art";

		private var shop:XML = <shop open="true">
			<item id="1" price="2.5"><name>Pen</name><copy>Writes</copy></item>
			<item id="2" price="10"><name>Ink</name><tag>a</tag><tag>b</tag></item>
		</shop>;

		public function Markup() {
			super();
			literals();
			selecting();
			changing();
			comparing();
			untyped(shop, shop.item);
			namespaces();
			trace(new XML("<a/>").name().uri == "");
		}

		private function literals():void {
			var tag:String = "b", text:String = "1 < `2` & ${3} \\";
			var made:XML = <a title={text}><{tag} n={1 + 1}>{text}</{tag}>{shop.item[0].name}</a>;
			trace(made.toXMLString());
			var list:XMLList = <><a/><b>{tag}</b></>;
			trace(list.length(), typeof list, list is XMLList, list[1] is XML, list[2]);
			var shader:String = <![CDATA[a < b]]>;
			trace(shader, XML("<p>x</p>"), XMLList("<p/><q/>").length());
		}

		private function selecting():void {
			trace(shop.item[1].name, shop.item[0].copy, shop.item.length(), shop.length.length());
			trace(shop..tag.length(), shop..@id.length(), shop.*.length(), shop.item[0].@*.length());
			var key:String = "price", wanted:int = 2;
			trace(shop.item[0].@[key] * 2, shop["item"][0]["@id"], "item" in shop, "copy" in shop);
			trace(shop.item.(@id == wanted).name, shop.item.(name == "Pen").@price);
			trace(shop.item.(hasOwnProperty("tag") && isCheap(@price)).length());
			trace(shop.item.(attribute("id") > 0).(children().length() == 2).@id);
			var total:Number = 0;
			for each (var item:XML in shop.item) total += Number(item.@price);
			for (var index:String in shop.item) trace(index);
			var id:int = shop.item[1].@id;
			trace(total, id + 1, shop.item[1].@id + 1, shop.item[0].name.toUpperCase());
		}

		private function isCheap(price:Number):Boolean {
			return price < 20 && numChildren == 0;
		}

		private function changing():void {
			var page:XML = <page><line>1</line></page>;
			page.@count = 1;
			page.@count++;
			page.name = "first";
			page.line += <line>2</line>;
			page.line[2] = <line>3</line>;
			page.head.title = "made";
			delete page.line[0];
			trace(page.toXMLString());
			delete page.name;
			delete page.@count;
			var all:XMLList = page.line + page.head;
			all += <foot/>;
			trace(all.length(), page.children().length(), page.attributes().length());
			var label:String = page.head.title;
			trace(label.length);
		}

		private function comparing():void {
			trace(shop.@open == true, shop.missing == undefined, shop.missing == "", shop.missing == null);
			trace(shop.copy() == shop, shop.copy() === shop, shop.item[0] === shop.item[0]);
			trace(shop.name() == "shop", shop.name() == new QName("shop"), shop.item[0].@id != 1);
		}

		private function untyped(root:*, items:Object):void {
			trace(root.item[0].copy, root.item[0].name, root.name(), items.length(), root..tag[1]);
			trace(root.@open == true, root.missing == undefined, items.(@id == 1).name.charAt(1));
			for each (var item:* in items) trace(item.@id, item.name == items[1].name);
		}

		private function namespaces():void {
			var picture:XML = <a:svg xmlns:a="urn:art" a:size="3"><a:dot/><dot/></a:svg>;
			var same:Namespace = picture.namespace("a");
			trace(picture.art::dot.length(), picture.same::["dot"].length(), picture.*::dot.length());
			trace(picture.@art::size, picture..same::*.length(), same == art, same === art, art.uri);
			default xml namespace = same;
			trace(<dot/>.name());
		}
	}
}
